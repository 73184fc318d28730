package tollbook.job;

import java.time.YearMonth;
import java.util.List;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.operations.suspense.SuspenseBacklog;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/** Refuses, before anything is changed, an order that the state of its period does not allow. */
final class Preconditions {
    private Preconditions() {}

    static void check(JobRequest request, Store store, ProgressListener listener) {
        YearMonth period = request.period();
        if (period == null) {
            return;
        }
        BillingPeriods periods = BillingPeriods.of(store);
        boolean closed = periods.isClosed(period);
        String corrections = period + " is closed, and its lines are final. Corrections to it go on the bill for "
                + periods.firstOpenFrom(period) + ".";
        switch (request.kind()) {
            case BILL -> {
                if (closed) {
                    throw new UsageException(corrections);
                }
                periods.requireNotPurged(period);
            }
            case RUN, RERATE -> {
                periods.requireNotPurged(period);
                if (closed) {
                    listener.inform(corrections);
                }
            }
            case CLOSE -> checkClose(period, periods, store, listener);
            case INVOICE -> {
                if (periods.isOutOfDate(periods.requireBill(period))) {
                    listener.warn(periods.requireBill(period).outOfDateWarning());
                }
                if (!request.argument(InvoiceRequest.CALLS).isEmpty()) {
                    periods.requireNotPurged(period);
                }
                InvoiceRequest.of(request).countInvoices(periods.requireBill(period));
            }
            default -> {}
        }
    }

    private static void checkClose(YearMonth period, BillingPeriods periods, Store store, ProgressListener listener) {
        if (periods.isClosed(period)) {
            listener.inform(period + " is closed already. Nothing was changed.");
            return;
        }
        periods.requireNotPurged(period);
        for (Run run : store.runs().unfinished()) {
            if (!run.stored()) {
                String job = store.jobs()
                        .lastOfRun(run.id())
                        .map(last -> "Job " + last.id())
                        .orElse("A job");
                throw new UsageException(job + " has not finished rating, so " + period
                        + " cannot be closed. Run its command again, or restart or abandon it with 'tollbook jobs'.");
            }
        }
        periods.usageVersions().headMap(period).keySet().stream()
                .filter(earlier -> !periods.isClosed(earlier))
                .forEach(earlier ->
                        listener.warn(earlier + " has calls too, and is still open. They are not on this bill."));
        StoredCalls stored = StoredCalls.of(store);
        List<SuspenseBacklog.Group> suspense =
                SuspenseBacklog.groupByCause(stored, new SuspenseSelection(period, "", "", ""));
        long records =
                suspense.stream().mapToLong(SuspenseBacklog.Group::records).sum();
        long others = stored.outcomes().count(RecordStatus.SUSPENDED) - records;
        listener.inform("Still in suspense: " + Labels.count(records, "record") + " of " + period + ", with "
                + Labels.seconds(suspense.stream()
                        .mapToLong(SuspenseBacklog.Group::durationMillis)
                        .sum()) + " seconds"
                + (others == 0 ? "." : ", and " + Labels.withCommas(others) + " of other periods or of none.")
                + (records == 0 ? "" : " Any that are recycled later will be billed as adjustments."));
    }
}
