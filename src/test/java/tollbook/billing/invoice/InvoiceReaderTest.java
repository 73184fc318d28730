package tollbook.billing.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.testing.BilledLines;
import tollbook.testing.Site;

class InvoiceReaderTest {
    private static final InvoiceLineKind KIND =
            new InvoiceLineKind(InvoiceCode.parse("credit.x"), Jurisdiction.NONE, "-5 \"off\",\nnow", "credit", "§1");
    private static final InvoiceLineKind UNFILED =
            new InvoiceLineKind(InvoiceCode.parse("access.x"), Jurisdiction.INTERSTATE, "X", "minute", "", false);

    private InvoiceLinesFile lines;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        InvoiceLine credit = InvoiceLine.lumpSum("", KIND, -500);
        lines = BilledLines.as(
                folder.resolve("lines.csv"),
                Map.of(
                        "=A", List.of(credit, credit),
                        "B, Ł", List.of(new InvoiceLine("7", UNFILED, 1_500_000, 0, 0)),
                        "Bare", List.of(),
                        "C", List.of(credit)));
    }

    @Test
    void givesBackWhatWasWritten() {
        List<Invoice> all = readFrom(0);

        assertThat(all).extracting(Invoice::account).containsExactly("=A", "B, Ł", "C");
        assertThat(all).extracting(Invoice::index).containsExactly(0L, 1L, 2L);
        assertThat(all).extracting(Invoice::cents).containsExactly(-1000L, 0L, -500L);
        assertThat(all.get(0).lines().get(0).description()).isEqualTo("-5 \"off\",\nnow");
        assertThat(all.get(1).lines()).containsExactly(new InvoiceLine("7", UNFILED, 1_500_000, 0, 0));
        assertThat(all.get(1).lines().get(0).quantity()).isEqualTo(new BigDecimal("1.5"));
        assertThat(all.get(1).lines().get(0).rate()).isNull();
        assertThat(InvoiceReader.countAccounts(lines)).isEqualTo(3);
    }

    @Test
    void resumesAtAnyAccountAndPicksAny() {
        List<Invoice> all = readFrom(0);
        for (Invoice invoice : all) {
            assertThat(readFrom(invoice.index())).isEqualTo(all.subList((int) invoice.index(), 3));
            assertThat(InvoiceReader.find(lines, invoice.account())).contains(invoice);
        }
        assertThat(readFrom(3)).isEmpty();
        assertThat(InvoiceReader.find(lines, "Bare")).isEmpty();
    }

    @Test
    void readsAPeriodWithNoLines() {
        lines = BilledLines.as(lines.file(), Map.of());
        assertThat(readFrom(0)).isEmpty();
        assertThat(InvoiceReader.countAccounts(lines)).isZero();
    }

    @Test
    void givesNothingOfAFileWhoseLastLineChanged() {
        Site.write(lines.file(), Site.read(lines.file()).replace(",C,", ",D,"));
        assertThatThrownBy(() -> InvoiceReader.open(lines, 0)).hasMessageContaining("has changed since it was written");
    }

    private List<Invoice> readFrom(long position) {
        List<Invoice> invoices = new ArrayList<>();
        try (InvoiceReader reader = InvoiceReader.open(lines, position)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                invoices.add(invoice);
                assertThat(reader.position()).isEqualTo(invoice.index() + 1);
            }
        }
        return invoices;
    }
}
