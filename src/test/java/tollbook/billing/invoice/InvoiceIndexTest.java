package tollbook.billing.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.Bytes;
import tollbook.testing.Site;

/** An account's excerpt reads as it does in the whole file. */
class InvoiceIndexTest {
    @Test
    void findsEachInvoiceAsTheReaderDoesAndNoticesAChange(@TempDir Path folder) {
        int accounts = 3000;
        String text = "period,account,item,code,jurisdiction,description,quantity,unit,rate,amount,tariff_ref\n"
                + IntStream.range(0, accounts)
                        .mapToObj(i -> ("2026-11,A" + i + ",,toll,,\"" + "Two\n\"\"lines\"\" ".repeat(20)
                                        + "\",1,call,1," + i + ".00,§1\n")
                                .repeat(1 + i % 3))
                        .collect(Collectors.joining());
        byte[] bytes = Bytes.utf8(text);
        InvoiceLinesFile lines = new InvoiceLinesFile(
                Site.write(folder.resolve("lines.csv"), bytes), Bytes.crc32c(bytes, 0, bytes.length), List.of());

        InvoiceIndex index = new InvoiceIndex(lines);

        assertThat(index.accounts()).hasSize(accounts);
        try (InvoiceReader reader = InvoiceReader.open(lines, 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                assertThat(index.find(invoice.account())).contains(invoice);
            }
        }
        assertThat(index.find("nobody")).isEmpty();
        Site.write(lines.file(), text.replace(",7.00,", ",8.00,"));
        assertThatThrownBy(() -> index.find("A7")).hasMessageContaining("lines.csv");
    }
}
