package tollbook.operations.monthend;

import java.time.YearMonth;
import java.util.List;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.ProgressListener;
import tollbook.common.UsageException;
import tollbook.operations.suspense.SuspenseBacklog;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/** Refuses a request that the state of its month does not allow, before anything is changed. */
public final class PeriodPreconditions {
    private final Store store;
    private final ProgressListener listener;

    /** Notices and warnings about a request that is allowed go to the listener. */
    public PeriodPreconditions(Store store, ProgressListener listener) {
        this.store = store;
        this.listener = listener;
    }

    /** Throws a {@link UsageException} if the request is refused. */
    public void check(JobRequest request) {
        YearMonth period = request.period();
        if (period == null) {
            return;
        }
        BillingPeriods periods = BillingPeriods.of(store);
        switch (request.kind()) {
            case BILL -> checkDraft(periods, period);
            case RUN, RERATE -> checkRating(periods, period);
            case CLOSE -> checkClose(periods, period);
            case INVOICE -> checkInvoices(periods, InvoiceRequest.of(request));
            default -> {}
        }
    }

    private static void checkDraft(BillingPeriods periods, YearMonth period) {
        if (periods.isClosed(period)) {
            throw new UsageException(closedMessage(periods, period));
        }
        periods.requireNotPurged(period);
    }

    private void checkRating(BillingPeriods periods, YearMonth period) {
        periods.requireNotPurged(period);
        if (periods.isClosed(period)) {
            listener.inform(closedMessage(periods, period));
        }
    }

    private void checkInvoices(BillingPeriods periods, InvoiceRequest request) {
        PeriodBill bill = periods.requireBill(request.period());
        if (periods.isOutOfDate(bill)) {
            listener.warn(bill.outOfDateWarning());
        }
        if (request.withCalls()) {
            periods.requireNotPurged(request.period());
        }
        // Counting refuses an account that has no lines.
        request.countInvoices(bill);
    }

    private void checkClose(BillingPeriods periods, YearMonth period) {
        if (periods.isClosed(period)) {
            listener.inform(period + " is closed already. Nothing was changed.");
            return;
        }
        periods.requireNotPurged(period);
        requireNoUnfinishedRating(period);
        periods.usageVersions().headMap(period).keySet().stream()
                .filter(earlier -> !periods.isClosed(earlier))
                .forEach(earlier ->
                        listener.warn(earlier + " has calls too, and is still open. They are not on this bill."));
        listener.inform(describeSuspense(period));
    }

    private void requireNoUnfinishedRating(YearMonth period) {
        for (Run run : store.runs().unfinished()) {
            if (!run.callsStored()) {
                String job = store.jobs()
                        .lastOfRun(run.id())
                        .map(last -> "Job " + last.id())
                        .orElse("A job");
                throw new UsageException(job + " has not finished rating, so " + period
                        + " cannot be closed. Run its command again, or restart or abandon it with 'tollbook jobs'.");
            }
        }
    }

    private String describeSuspense(YearMonth period) {
        StoredCalls calls = StoredCalls.of(store);
        List<SuspenseBacklog.Group> groups =
                SuspenseBacklog.groupByCause(calls, new SuspenseSelection(period, "", "", ""));
        long records = groups.stream().mapToLong(SuspenseBacklog.Group::records).sum();
        long durationMillis =
                groups.stream().mapToLong(SuspenseBacklog.Group::durationMillis).sum();
        long otherRecords = calls.outcomes().count(RecordStatus.SUSPENDED) - records;
        return "Still in suspense: " + Labels.count(records, "record") + " of " + period + ", with "
                + Labels.seconds(durationMillis) + " seconds"
                + (otherRecords == 0
                        ? "."
                        : ", and " + Labels.withCommas(otherRecords) + " of other periods or of none.")
                + (records == 0 ? "" : " Any that are recycled later will be billed as adjustments.");
    }

    private static String closedMessage(BillingPeriods periods, YearMonth period) {
        return period + " is closed, and its lines are final. Corrections to it go on the bill for "
                + periods.firstOpenFrom(period) + ".";
    }
}
