package tollbook.store;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import tollbook.invoice.LinesFile;

/**
 * A period's latest invoice lines, which are final once it is closed.
 *
 * @param executionId the job execution that wrote them
 * @param usageRuns how many runs had by then changed the usage of the period and of those whose corrections it takes
 * @param numbers null while the period is open
 */
public record Draft(
        YearMonth period,
        long runId,
        long executionId,
        String configDigest,
        int usageRuns,
        LinesFile lines,
        Owed owed,
        @Nullable Numbers numbers) {
    /**
     * The period's own lines, without corrections to others. Once it is closed, they are what its bill and all the
     * corrections on later closed bills add up to.
     *
     * @param usageRuns how many runs had changed its usage when they were worked out
     * @param factors identifies the PIU and PVU factors that could bear on it
     */
    public record Owed(LinesFile lines, String configDigest, int usageRuns, String factors) {
        /** Lines from format 1 have neither their factors nor a file of their splits. */
        public boolean hasSplits() {
            return !factors.isEmpty();
        }
    }

    /** The numbers of a closed period's invoices, which follow the order of its accounts. */
    public record Numbers(long first, long count) {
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
        return numbers != null;
    }
}
