package tollbook.report;

import tollbook.history.StoredCalls;
import tollbook.store.DataFolder;
import tollbook.store.Periods;
import tollbook.store.Store;

/** The calls and the periods of a data folder at one moment. */
public record Snapshot(StoredCalls calls, Periods periods) {
    public static Snapshot of(Store store) {
        return new Snapshot(StoredCalls.of(store), Periods.of(store));
    }

    public static Snapshot none(DataFolder folder) {
        return new Snapshot(StoredCalls.none(folder), Periods.NONE);
    }
}
