package tollbook.batch;

import java.time.YearMonth;
import java.util.List;
import tollbook.call.Status;
import tollbook.history.StoredCalls;
import tollbook.store.Order;
import tollbook.store.Periods;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.support.Labels;
import tollbook.support.UsageException;
import tollbook.suspense.Backlog;
import tollbook.suspense.Selection;

/** Refuses, before anything is changed, an order that the state of its period does not allow. */
final class Preconditions {
    private Preconditions() {}

    static void check(Order order, Store store, Watcher watcher) {
        YearMonth period = order.period();
        if (period == null) {
            return;
        }
        Periods periods = Periods.of(store);
        boolean closed = periods.isClosed(period);
        String corrections = period + " is closed, and its lines are final. Corrections to it go on the bill for "
                + periods.openFrom(period) + ".";
        switch (order.kind()) {
            case BILL -> {
                if (closed) {
                    throw new UsageException(corrections);
                }
                periods.requireCalls(period);
            }
            case RUN, RERATE -> {
                periods.requireCalls(period);
                if (closed) {
                    watcher.tell(corrections);
                }
            }
            case CLOSE -> checkClose(period, periods, store, watcher);
            case INVOICE -> {
                if (periods.isOutOfDate(periods.billed(period))) {
                    watcher.warn(periods.billed(period).outOfDateWarning());
                }
                if (!order.argument(InvoiceOrder.CALLS).isEmpty()) {
                    periods.requireCalls(period);
                }
                InvoiceOrder.of(order).count(periods.billed(period));
            }
            default -> {}
        }
    }

    private static void checkClose(YearMonth period, Periods periods, Store store, Watcher watcher) {
        if (periods.isClosed(period)) {
            watcher.tell(period + " is closed already. Nothing was changed.");
            return;
        }
        periods.requireCalls(period);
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
        periods.usageRuns().headMap(period).keySet().stream()
                .filter(earlier -> !periods.isClosed(earlier))
                .forEach(earlier ->
                        watcher.warn(earlier + " has calls too, and is still open. They are not on this bill."));
        StoredCalls stored = StoredCalls.of(store);
        List<Backlog.Group> suspense = Backlog.of(stored, new Selection(period, "", "", ""));
        long records = suspense.stream().mapToLong(Backlog.Group::records).sum();
        long others = stored.outcomes().of(Status.SUSPENDED) - records;
        watcher.tell("Still in suspense: " + Labels.count(records, "record") + " of " + period + ", with "
                + Labels.seconds(suspense.stream()
                        .mapToLong(Backlog.Group::durationMillis)
                        .sum()) + " seconds"
                + (others == 0 ? "." : ", and " + Labels.grouped(others) + " of other periods or of none.")
                + (records == 0 ? "" : " Any that are recycled later will be billed as adjustments."));
    }
}
