package tollbook.app.console;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.common.Parallel;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.BillingPeriods;
import tollbook.store.Store;

/** The console's only access to the store. Each read opens the store briefly, and reads take turns. */
final class StoreReader {
    /**
     * The pause between reads. A starting job retries the database lock more often than this, so the job always gets
     * in.
     */
    private static final long MIN_GAP_MILLIS = 30;

    private final Installation installation;
    private volatile @Nullable Settings lastValidSettings;
    private long lastReadNanos = System.nanoTime();

    StoreReader(Installation installation) {
        this.installation = installation;
    }

    /** Runs queries on the store, or returns the fallback if nothing has been stored. */
    synchronized <T> T read(Function<Store, T> queries, T fallback) {
        Settings.DatabaseSettings database = installation.database().apply(settings());
        Parallel.sleep(Math.max(0, MIN_GAP_MILLIS - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastReadNanos)));
        try {
            return Objects.requireNonNullElse(Store.read(installation.dataFolder(), database, queries), fallback);
        } finally {
            lastReadNanos = System.nanoTime();
        }
    }

    StoreSnapshot snapshot() {
        return read(StoreSnapshot::of, StoreSnapshot.empty(installation.dataFolder()));
    }

    BillingPeriods periods() {
        return read(BillingPeriods::of, BillingPeriods.NONE);
    }

    /**
     * Loads tollbook.yml. While the file has faults, returns the last valid settings. If there are none, this throws,
     * as the defaults might name the wrong database.
     */
    Settings settings() {
        try {
            Settings settings = Settings.load(installation.configFolder());
            lastValidSettings = settings;
            return settings;
        } catch (UsageException e) {
            Settings earlier = lastValidSettings;
            if (earlier == null) {
                throw e;
            }
            return earlier;
        }
    }
}
