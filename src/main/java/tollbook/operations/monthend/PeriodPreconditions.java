package tollbook.operations.monthend;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.ProgressListener;
import tollbook.common.UsageException;
import tollbook.config.Configuration;
import tollbook.operations.books.Books;
import tollbook.operations.books.EditCheck;
import tollbook.operations.books.MonthRules;
import tollbook.operations.suspense.SuspenseBacklog;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/** Asks {@link MonthRules} and {@link EditCheck} whether a job may start, before anything is changed. */
public final class PeriodPreconditions {
    private final Store store;
    private final Configuration configuration;
    private final ProgressListener listener;

    /** Notices and warnings about a request that is allowed go to the listener. */
    public PeriodPreconditions(Store store, Configuration configuration, ProgressListener listener) {
        this.store = store;
        this.configuration = configuration;
        this.listener = listener;
    }

    /** Whether a request will write a bill. Closing a month that is closed already does not. */
    public static boolean writesBill(JobRequest request, BillingPeriods periods) {
        YearMonth period = request.period();
        return request.kind().bills()
                && !(request.kind() == JobRequest.Kind.CLOSE && period != null && periods.isClosed(period));
    }

    /** Throws a {@link UsageException} if the request is refused. */
    public void check(JobRequest request) {
        Books books = Books.of(store, configuration);
        MonthRules rules = books.rules();
        if (writesBill(request, books.periods())) {
            EditCheck.requireBillable(books);
        } else if (request.kind() == JobRequest.Kind.RERATE) {
            // A rerate records today's tables with the closed months, after which a new bill day would go unnoticed.
            EditCheck.requireSameBillDays(books);
        }
        YearMonth period = request.period();
        if (period == null) {
            return;
        }
        switch (request.kind()) {
            case BILL -> rules.requireDraftable(period);
            case RUN, RERATE -> checkRating(rules, period);
            case CLOSE -> checkClose(rules, period);
            case INVOICE -> checkInvoices(books.periods(), InvoiceRequest.of(request));
            default -> {}
        }
    }

    private void checkRating(MonthRules rules, YearMonth period) {
        rules.requireRatable(period);
        if (rules.periods().isClosed(period)) {
            listener.inform(rules.describeClosed(period));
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

    private void checkClose(MonthRules rules, YearMonth period) {
        if (rules.periods().isClosed(period)) {
            listener.inform(period + " is closed already. Nothing was changed.");
            return;
        }
        // The close itself finishes a refresh, as it would have begun one.
        requireNoUnfinishedRating(store, run -> run.kind() != JobRequest.Kind.REFRESH, period + " cannot be closed");
        StoredCalls calls = StoredCalls.of(store);
        rules.openMonthsPassedOverBy(period).stream()
                .filter(calls::hasRatedCalls)
                .forEach(earlier ->
                        listener.warn(earlier + " has calls too, and is still open. They are not on this bill."));
        rules.monthsSkippedBy(period)
                .forEach(skipped -> listener.warn(skipped
                        + " was skipped. Its monthly charges, and any corrections to the periods before it, are not on this bill."
                        + " To bill them: tollbook bill --period " + skipped + " --close"));
        listener.inform(describeSuspense(calls, period));
    }

    static void requireNoUnfinishedRating(Store store, Predicate<Run> counts, String consequence) {
        for (Run run : store.runs().unfinished()) {
            if (!run.callsStored() && counts.test(run)) {
                String job = store.jobs()
                        .lastOfRun(run.id())
                        .map(last -> "Job " + last.id())
                        .orElse("A job");
                throw new UsageException(job + " has not finished rating, so " + consequence
                        + ". Run its command again, or restart or abandon it with 'tollbook jobs'.");
            }
        }
    }

    private static String describeSuspense(StoredCalls calls, YearMonth period) {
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
}
