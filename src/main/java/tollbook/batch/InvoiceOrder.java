package tollbook.batch;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import tollbook.document.DocumentFormat;
import tollbook.input.Spelling;
import tollbook.invoice.InvoiceReader;
import tollbook.store.Draft;
import tollbook.store.Order;
import tollbook.support.Labels;
import tollbook.support.UsageException;

/**
 * Which invoices to write, and where.
 *
 * @param account "" for all
 */
public record InvoiceOrder(
        YearMonth period, String account, boolean withCalls, Set<DocumentFormat> formats, Path folder) {
    static final String CALLS = "calls";

    public static InvoiceOrder of(Order order) {
        return new InvoiceOrder(
                Objects.requireNonNull(order.period()),
                order.argument("account"),
                !order.argument(CALLS).isEmpty(),
                Arrays.stream(DocumentFormat.values())
                        .filter(format -> order.argument("format").contains(Labels.of(format)))
                        .collect(Collectors.toSet()),
                Path.of(order.argument("out")));
    }

    public Order toOrder() {
        String format = formats.stream().map(Labels::of).sorted().collect(Collectors.joining(","));
        return Order.of(
                Order.Kind.INVOICE,
                period,
                Map.of(
                        "account",
                        account,
                        CALLS,
                        withCalls ? "yes" : "",
                        "format",
                        format,
                        "out",
                        folder.toAbsolutePath().toString()));
    }

    /** How many invoices it comes to, or a usage error if the account has none. */
    long count(Draft draft) {
        if (!account.isEmpty() && InvoiceReader.find(draft.lines(), account).isEmpty()) {
            throw new UsageException("Account " + Spelling.quote(account) + " has no lines in " + period
                    + ". 'tollbook export lines' shows those that have.");
        }
        return account.isEmpty() ? InvoiceReader.count(draft.lines()) : 1;
    }
}
