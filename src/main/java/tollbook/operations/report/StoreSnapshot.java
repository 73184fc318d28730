package tollbook.operations.report;

import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/** The calls and the periods of a data folder at one moment. */
public record StoreSnapshot(StoredCalls calls, BillingPeriods periods) {
    public static StoreSnapshot of(Store store) {
        return new StoreSnapshot(StoredCalls.of(store), BillingPeriods.of(store));
    }

    public static StoreSnapshot empty(DataFolder folder) {
        return new StoreSnapshot(StoredCalls.none(folder), BillingPeriods.NONE);
    }
}
