package tollbook.operations.report;

import tollbook.config.Configuration;
import tollbook.operations.books.Books;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/**
 * The stored calls and the billing periods at one moment. A report works from a snapshot, so that it does not hold the
 * database open while it reads calls.
 */
public record StoreSnapshot(DataFolder folder, StoredCalls calls, BillingPeriods periods) {
    public static StoreSnapshot of(Store store) {
        return new StoreSnapshot(store.folder(), StoredCalls.of(store), BillingPeriods.of(store));
    }

    public static StoreSnapshot empty(DataFolder folder) {
        return new StoreSnapshot(folder, StoredCalls.none(folder), BillingPeriods.NONE);
    }

    public Books books(Configuration today) {
        return new Books(folder, periods, () -> calls, today);
    }
}
