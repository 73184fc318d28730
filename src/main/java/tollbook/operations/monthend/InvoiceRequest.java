package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.operations.document.DocumentFormat;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;

/**
 * Which invoices to write, and where.
 *
 * @param account the one account to write, or "" for all
 */
public record InvoiceRequest(
        YearMonth period, String account, boolean withCalls, Set<DocumentFormat> formats, Path folder) {
    private static final String CALLS = "calls";

    /** Reads what {@link #toJobRequest} stored. */
    public static InvoiceRequest of(JobRequest request) {
        return new InvoiceRequest(
                Objects.requireNonNull(request.period()),
                request.argument("account"),
                !request.argument(CALLS).isEmpty(),
                Arrays.stream(DocumentFormat.values())
                        .filter(format -> request.argument("format").contains(Labels.of(format)))
                        .collect(Collectors.toSet()),
                Path.of(request.argument("out")));
    }

    public JobRequest toJobRequest() {
        String format = formats.stream().map(Labels::of).sorted().collect(Collectors.joining(","));
        return JobRequest.of(
                JobRequest.Kind.INVOICE,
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

    /** Returns how many invoices will be written. Throws a usage error if the one account that is asked for has none. */
    public long countInvoices(PeriodBill bill) {
        if (!account.isEmpty() && InvoiceReader.find(bill.lines(), account).isEmpty()) {
            throw new UsageException("Account " + SpellingHints.quote(account) + " has no lines in " + period
                    + ". 'tollbook export lines' shows those that have.");
        }
        return account.isEmpty() ? InvoiceReader.countAccounts(bill.lines()) : 1;
    }
}
