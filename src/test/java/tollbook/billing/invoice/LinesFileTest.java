package tollbook.billing.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.testing.BilledLines;
import tollbook.testing.Site;

class LinesFileTest {
    @Test
    void writesTheExportedCsvAndTotalsEachClassWithUsageFirst(@TempDir Path folder) {
        InvoiceLineKind plan =
                new InvoiceLineKind(InvoiceCode.parse("monthly.plan"), Jurisdiction.NONE, "Basic, home", "month", "§1");
        InvoiceLineKind toll =
                new InvoiceLineKind(InvoiceCode.parse("toll"), Jurisdiction.INTERSTATE, "Toll", "minute", "§3");
        InvoiceLineKind unpriced =
                new InvoiceLineKind(InvoiceCode.parse("access.x"), Jurisdiction.INTERSTATE, "X", "minute", "§4", false);

        InvoiceLinesFile lines = BilledLines.as(
                folder.resolve("lines.csv"),
                Map.of(
                        "A",
                                List.of(
                                        InvoiceLine.lumpSum("7", plan, 3000),
                                        new InvoiceLine("7", toll, 1_500_000, 4_900_000, 7)),
                        "B",
                                List.of(
                                        InvoiceLine.lumpSum("8", plan, 3000),
                                        new InvoiceLine("T1", unpriced, 200_000_000, 0, 0))));

        assertThat(Site.read(lines.file())).isEqualTo("""
                period,account,item,code,jurisdiction,description,quantity,unit,rate,amount,tariff_ref,for_period
                2026-11,A,7,monthly.plan,,"Basic, home",1,month,30.00,30.00,§1,
                2026-11,A,7,toll,interstate,Toll,1.5,minute,0.049,0.07,§3,
                2026-11,B,8,monthly.plan,,"Basic, home",1,month,30.00,30.00,§1,
                2026-11,B,T1,access.x,interstate,X,200,minute,,,§4,
                """);
        assertThat(lines.totals())
                .containsExactly(
                        new ClassTotal("toll", "interstate", 1, 7),
                        new ClassTotal("access", "interstate", 1, 0),
                        new ClassTotal("monthly", "", 2, 6000));
    }
}
