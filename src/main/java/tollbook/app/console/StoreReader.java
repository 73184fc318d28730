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

/** The console's only way into the store: short reads, one at a time. */
final class StoreReader {
    /** Longer than a starting job waits between its tries for the lock, so that it gets in between two reads. */
    private static final long MIN_GAP_MILLIS = 30;

    private final Installation installation;
    private volatile @Nullable Settings lastValidSettings;
    private long lastReadNanos = System.nanoTime();

    StoreReader(Installation installation) {
        this.installation = installation;
    }

    /** Gives the fallback if nothing has been stored. */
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

    /** While tollbook.yml is faulty, the last sound settings hold. With none, the database is not guessed at. */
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
