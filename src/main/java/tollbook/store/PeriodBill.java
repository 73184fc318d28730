package tollbook.store;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.LinesFile;

/**
 * A period's latest invoice lines, which are final once it is closed.
 *
 * @param executionId the job execution that wrote them
 * @param usageVersion how many runs had by then changed the usage of the period and of those whose corrections it takes
 * @param invoiceNumbers null while the period is open
 */
public record PeriodBill(
        YearMonth period,
        long runId,
        long executionId,
        String configDigest,
        int usageVersion,
        LinesFile lines,
        OwedLines owed,
        @Nullable InvoiceNumbers invoiceNumbers) {
    /**
     * The period's own lines, without corrections to others. Once it is closed, they are what its bill and all the
     * corrections on later closed bills add up to.
     *
     * @param usageVersion how many runs had changed its usage when they were worked out
     * @param factorsDigest identifies the PIU and PVU factors that could bear on it
     */
    public record OwedLines(LinesFile lines, String configDigest, int usageVersion, String factorsDigest) {
        /** Lines from format 1 have neither their factors nor a file of their splits. */
        public boolean hasSplits() {
            return !factorsDigest.isEmpty();
        }
    }

    /** The numbers of a closed period's invoices, which follow the order of its accounts. */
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
