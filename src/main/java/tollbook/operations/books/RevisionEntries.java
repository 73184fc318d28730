package tollbook.operations.books;

import java.time.YearMonth;
import java.util.List;
import tollbook.config.Configuration;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.Store;

/** Makes the entries in the books that go with a revision of stored calls. */
public record RevisionEntries(Store store, Configuration today) {
    /** Call this in the transaction that stores the run, once the run is marked as stored. */
    public void enter(Run run) {
        if (run.kind() == JobRequest.Kind.REFRESH) {
            Refresh.markDone(store, Books.of(store, today), run.id());
        } else if (run.kind() == JobRequest.Kind.RERATE) {
            takeUndatedRowsBack(Books.of(store, today), run.request());
        }
    }

    /** A rerate is the operator's word that today's rows with no date hold for its months too. */
    private void takeUndatedRowsBack(Books books, JobRequest rerate) {
        RecordedTables tables = books.todaysTables();
        String account = rerate.argument("account");
        List<YearMonth> months = books.rules().reachedByRerate(rerate.period());
        if (account.isEmpty() && !months.isEmpty()) {
            String digest = RecordedTablesFile.write(tables, store.folder());
            months.forEach(month -> store.books().setRecordedTables(month, digest));
            return;
        }
        for (YearMonth month : months) {
            RecordedTables updated = books.recordedTablesOf(month).withAccountFrom(tables, account);
            store.books().setRecordedTables(month, RecordedTablesFile.write(updated, store.folder()));
        }
    }
}
