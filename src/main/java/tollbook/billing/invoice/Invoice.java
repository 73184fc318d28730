package tollbook.billing.invoice;

import java.util.List;

/**
 * One account's lines, as read back from a {@link LinesFile}.
 *
 * @param index how many accounts stand before it in the file
 */
public record Invoice(long index, String account, List<InvoiceLine> lines) {

    public long cents() {
        return centsOf(lines);
    }

    public static long centsOf(List<InvoiceLine> lines) {
        return lines.stream().mapToLong(InvoiceLine::cents).reduce(0, Math::addExact);
    }
}
