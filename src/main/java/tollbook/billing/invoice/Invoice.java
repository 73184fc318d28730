package tollbook.billing.invoice;

import java.util.List;

/**
 * One account's lines, as read back from a {@link InvoiceLinesFile}.
 *
 * @param index the account's place in the file, from 0. Its invoice number is the period's first number plus this.
 */
public record Invoice(long index, String account, List<InvoiceLine> lines) {

    public long cents() {
        return centsOf(lines);
    }

    public static long centsOf(List<InvoiceLine> lines) {
        return lines.stream().mapToLong(InvoiceLine::cents).reduce(0, Math::addExact);
    }
}
