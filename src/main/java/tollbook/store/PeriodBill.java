package tollbook.store;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.InvoiceLinesFile;

/**
 * A period's invoice lines for all accounts. While the period is open they are a draft, which each new bill replaces.
 * Once it is closed they are final.
 *
 * @param executionId the job execution that wrote the lines
 * @param usageVersion the {@link BillingPeriods#combinedUsageVersion} when the lines were written
 * @param lines all the lines, including corrections to earlier periods
 * @param invoiceNumbers null while the period is open
 */
public record PeriodBill(
        YearMonth period,
        long runId,
        long executionId,
        String configDigest,
        int usageVersion,
        InvoiceLinesFile lines,
        OwedLines owed,
        @Nullable InvoiceNumbers invoiceNumbers) {
    /**
     * The period's own lines, without corrections to other periods. For a closed period they are the lines as
     * the latest close worked them out.
     *
     * @param usageVersion the period's own usage version when these lines were calculated
     * @param hasSplits false for lines from a data folder of format 1, which have no {@code .splits} file
     * @param facts identifies each table's part in the lines; "" for a draft, and for lines from before format 5
     */
    public record OwedLines(
            InvoiceLinesFile lines, String configDigest, int usageVersion, boolean hasSplits, String facts) {}

    /** The consecutive numbers of a closed period's invoices, which are given out in the order of its accounts. */
    public record InvoiceNumbers(long first, long count) {
        @Override
        public String toString() {
            return count == 0
                    ? "no invoices"
                    : count == 1 ? "invoice " + first : "invoices " + first + " to " + (first + count - 1);
        }
    }

    public String outOfDateWarning() {
        return "Calls were rated after these lines were drafted. Run: tollbook bill --period " + period;
    }

    public boolean isClosed() {
        return invoiceNumbers != null;
    }
}
