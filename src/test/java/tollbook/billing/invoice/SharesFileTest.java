package tollbook.billing.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.testing.Site;

class SharesFileTest {
    private static final InvoiceCode CODE = InvoiceCode.parse("monthly.plan");
    private static final InvoiceLine WHOLE =
            InvoiceLine.lumpSum("7", new InvoiceLineKind(CODE, Jurisdiction.NONE, "Plan", "month", "§1"), 900);
    private static final InvoiceLine DIVIDED = LineShares.withInterstate(WHOLE, new BigDecimal("64.9"));
    private static final InvoiceLine MOVE = new InvoiceLine("7", WHOLE.kind(), 0, 0, 0, DIVIDED.shares());

    @Test
    void keepsExactSharesAndMovesOutOfTheCsv(@TempDir Path folder) {
        InvoiceLinesFile lines = write(folder);

        assertThat(InvoiceReader.countAccounts(lines)).isEqualTo(2);
        assertThat(SharesFile.hasMoves(lines)).isTrue();
        try (DividedInvoices invoices = DividedInvoices.open(lines)) {
            assertThat(invoices.read()).isEqualTo(new Invoice(0, "A", List.of(WHOLE)));
            assertThat(Objects.requireNonNull(invoices.read()).lines())
                    .singleElement()
                    .matches(InvoiceLine::isMove);
            assertThat(invoices.read()).isEqualTo(new Invoice(1, "C", List.of(WHOLE, DIVIDED)));
            assertThat(invoices.read()).isNull();
        }
        assertThat(Money.formatUnits(DIVIDED.shares().get(0).units())).isEqualTo("5.841");
    }

    @Test
    void refusesADamagedFile(@TempDir Path folder) {
        InvoiceLinesFile lines = write(folder);
        byte[] bytes = Site.readBytes(SharesFile.pathFor(lines.file()));
        bytes[30] ^= 1;
        Site.write(SharesFile.pathFor(lines.file()), bytes);

        assertThatThrownBy(() -> DividedInvoices.open(lines)).hasMessageContaining(".shares is damaged");
    }

    private static InvoiceLinesFile write(Path folder) {
        InvoiceLinesCsv csv = new InvoiceLinesCsv(YearMonth.of(2026, 11));
        csv.add("A", List.of(WHOLE));
        csv.add("B", List.of(MOVE));
        csv.add("C", List.of(WHOLE, DIVIDED));
        return InvoiceLinesFile.write(folder.resolve("lines.csv"), out -> out.accept(csv));
    }
}
