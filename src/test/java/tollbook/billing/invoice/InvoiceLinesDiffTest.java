package tollbook.billing.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.testing.BilledLines;

/** How a difference between two bills becomes one invoice line. Rates are in hundred-millionths of a dollar. */
class InvoiceLinesDiffTest {
    private static final InvoiceCode CODE = InvoiceCode.parse("toll");
    private static final InvoiceLineKind TOLL =
            new InvoiceLineKind(CODE, Jurisdiction.INTERSTATE, "Toll", "minute", "§3");
    private static final InvoiceLineKind UNPRICED =
            new InvoiceLineKind(CODE, Jurisdiction.INTERSTATE, "Toll", "minute", "§3", false);
    private static final InvoiceLine TEN_AT_14 = new InvoiceLine("7", TOLL, 10_000_000, 14_000_000, 140);

    @TempDir
    Path folder;

    @Test
    void wordsAChangeOfQuantityAsMoreAtTheSameRate() {
        assertThat(difference(List.of(TEN_AT_14), List.of(new InvoiceLine("7", TOLL, 15_000_000, 14_000_000, 210))))
                .containsExactly("A: 5 minute at 0.14 = 70");
    }

    @Test
    void wordsAChangeOfRateAsOneAmount() {
        assertThat(difference(List.of(TEN_AT_14), List.of(new InvoiceLine("7", TOLL, 10_000_000, 10_000_000, 100))))
                .containsExactly("A: 1 total at -0.40 = -40");
    }

    @Test
    void reversesTheLinesOfAnAccountThatIsGone() {
        assertThat(difference(List.of(TEN_AT_14), List.of())).containsExactly("A: -10 minute at 0.14 = -140");
    }

    @Test
    void addsUpLinesOfOneItemAndCodeBeforeComparing() {
        assertThat(difference(
                        List.of(TEN_AT_14, TEN_AT_14),
                        List.of(new InvoiceLine("7", TOLL, 20_000_000, 14_000_000, 280))))
                .isEmpty();
    }

    @Test
    void reportsMoreUsageThatHasNoFiledRate() {
        assertThat(difference(
                        List.of(new InvoiceLine("7", UNPRICED, 10_000_000, 0, 0)),
                        List.of(new InvoiceLine("7", UNPRICED, 12_500_000, 0, 0))))
                .containsExactly("A: 2.5 minute at null = 0");
    }

    @Test
    void wordsARateThatIsNoLongerFiledAsOneAmount() {
        assertThat(difference(List.of(TEN_AT_14), List.of(new InvoiceLine("7", UNPRICED, 10_000_000, 0, 0))))
                .containsExactly("A: 1 total at -1.40 = -140");
    }

    /** Account B is the same on both bills. */
    private List<String> difference(List<InvoiceLine> before, List<InvoiceLine> after) {
        List<String> described = new ArrayList<>();
        try (InvoiceLinesDiff diff = InvoiceLinesDiff.of(
                BilledLines.as(folder.resolve("before.csv"), Map.of("A", before, "B", List.of(TEN_AT_14))),
                BilledLines.as(folder.resolve("after.csv"), Map.of("A", after, "B", List.of(TEN_AT_14))))) {
            for (InvoiceLinesDiff.AccountChanges account = diff.read(); account != null; account = diff.read()) {
                for (InvoiceLineChange change : account.changes()) {
                    InvoiceLine line = change.asLine();
                    described.add("%s: %s %s at %s = %s"
                            .formatted(account.account(), line.quantity(), line.unit(), line.rate(), line.cents()));
                }
            }
        }
        return described;
    }
}
