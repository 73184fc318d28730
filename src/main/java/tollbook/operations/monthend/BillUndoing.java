package tollbook.operations.monthend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.money.Money;
import tollbook.operations.books.MonthRules;
import tollbook.store.BillingPeriods;
import tollbook.store.Housekeeping;
import tollbook.store.PeriodBill;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/** Undoes a close, or discards a draft. Each is one transaction. The store must be open for a job. */
public final class BillUndoing {
    private final Store store;
    private final String user;

    public BillUndoing(Store store, String user) {
        this.store = store;
        this.user = user;
    }

    /** Reopens a month, and returns its bill as it was closed. The lines stay as a draft if the month has calls. */
    public PeriodBill reopen(YearMonth period) {
        BillingPeriods periods = BillingPeriods.of(store);
        MonthRules rules = new MonthRules(periods);
        rules.requireReopenable(period);
        PeriodPreconditions.requireNoUnfinishedRating(store, run -> true, period + " cannot be reopened");
        PeriodBill closed = periods.requireBill(period);
        rules.requireNoneIsPurged(period, FreshBills.monthsAdjustedIn(closed.lines()));
        YearMonth next = period.plusMonths(1);
        // The draft that followed may correct this month, which would bill those corrections twice.
        List<YearMonth> staleDrafts = Stream.of(periods.firstOpenFrom(next))
                .filter(open -> periods.bills().containsKey(open))
                .toList();

        // These come first, so that a crash cannot leave an invoice with a void number where it would be sent from.
        setAsideDocuments(closed);
        Stream.concat(Stream.of(period), staleDrafts.stream())
                .map(store.folder()::publishedLines)
                .forEach(DurableFiles::delete);
        store.commitDurably(() -> {
            store.bills().reopen(period);
            if (closed.owed().facts().isEmpty()) {
                markForWorkingOutAgain(rules.correctedOn(period));
            }
            staleDrafts.forEach(store.bills()::deleteDraft);
            if (periods.usageVersionOf(period) == 0) {
                store.bills().deleteDraft(period);
            }
            store.audit()
                    .add(
                            user,
                            "reopen",
                            period + ": " + closed.invoiceNumbers() + " void, $"
                                    + Money.formatCents(closed.lines().cents()),
                            "");
        });
        Stream.ofNullable(store.bills().all().get(period))
                .forEach(draft -> Housekeeping.publishToInvoicesFolder(draft, store.folder()));
        Housekeeping.deleteUnlistedLineFiles(store);
        return closed;
    }

    /** An earlier version kept no record of what its close changed in the months that it corrected. */
    private void markForWorkingOutAgain(List<PeriodBill> corrected) {
        for (PeriodBill bill : corrected) {
            PeriodBill.OwedLines owed = bill.owed();
            store.bills()
                    .setOwed(
                            bill.period(),
                            new PeriodBill.OwedLines(
                                    owed.lines(), owed.configDigest(), owed.usageVersion(), owed.hasSplits(), ""));
        }
    }

    private void setAsideDocuments(PeriodBill closed) {
        Path documents = store.folder().documents(closed.period());
        Path aside = documents.resolveSibling(closed.period() + "-void-" + closed.executionId());
        try {
            if (Files.exists(documents)) {
                DurableFiles.rename(documents, Files.exists(aside) ? Files.createTempDirectory(aside, "more") : aside);
            }
        } catch (IOException e) {
            throw StorageException.writing(aside, e);
        }
    }

    /**
     * Deletes a month's draft, and keeps {@code run} from drafting it again until its calls change. Returns whether the
     * month has rated calls, which stay stored and unbilled.
     */
    public boolean discard(YearMonth period) {
        BillingPeriods periods = BillingPeriods.of(store);
        new MonthRules(periods).requireDiscardable(period);
        boolean hasCalls = StoredCalls.of(store).hasRatedCalls(period);
        DurableFiles.delete(store.folder().publishedLines(period));
        store.commitDurably(() -> {
            store.bills().deleteDraft(period);
            store.books().markDiscarded(period, periods.usageVersionOf(period));
            store.audit().add(user, "discard", period + (hasCalls ? ", which has rated calls" : ""), "");
        });
        Housekeeping.deleteUnlistedLineFiles(store);
        return hasCalls;
    }
}
