package tollbook.app.console;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tollbook.common.Parallel;

/**
 * A cache whose values are computed on a background thread, so that no request waits long for one.
 *
 * <p>A request waits about a second. If the value is still not ready, the browser gets a "One moment" page that reloads
 * itself, and the reload joins the computation that is already running. Thread-safe.
 */
final class BackgroundCache<K, V> {
    private static final Duration DEFAULT_MAX_WAIT = Duration.ofMillis(1200);
    private static final int MAX_PENDING = 16;

    private final AsyncCache<K, Computed<K, V>> cache;
    private final Executor executor;
    private final Duration maxWait;
    private final Semaphore pendingSlots = new Semaphore(MAX_PENDING);

    /**
     * Caffeine may evict a value at once, for example one that is heavier than the whole cache. The newest result is
     * therefore held here too; otherwise a page that waits for such a value would reload for ever.
     */
    private final AtomicReference<@Nullable Computed<K, V>> newest = new AtomicReference<>();

    /** The value is still being computed. Ask again later. */
    static final class NotReadyException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Wraps a value or a failure. Caffeine evicts a failed future at once, before the page could show the failure. */
    private record Computed<K, V>(K key, CompletableFuture<V> valueOrFailure) {
        boolean failed() {
            return valueOrFailure.isCompletedExceptionally();
        }
    }

    /** A cache of at most {@code maxEntries} values. */
    BackgroundCache(String threadName, int maxEntries) {
        this(threadName, maxEntries, value -> 1);
    }

    /** A cache whose values' weights add up to at most {@code maxWeight}. */
    BackgroundCache(String threadName, long maxWeight, ToIntFunction<V> weigher) {
        this(threadName, maxWeight, weigher, DEFAULT_MAX_WAIT);
    }

    BackgroundCache(String threadName, long maxWeight, ToIntFunction<V> weigher, Duration maxWait) {
        this.maxWait = maxWait;
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(maxWeight)
                .weigher((K key, Computed<K, V> computed) ->
                        computed.failed() ? 1 : weigher.applyAsInt(computed.valueOrFailure.join()))
                .buildAsync();
        // The pool's only thread ends when it is idle, so the cache needs no closing.
        ThreadPoolExecutor pool = (ThreadPoolExecutor) Parallel.pool(threadName, 1);
        pool.setKeepAliveTime(1, TimeUnit.MINUTES);
        pool.allowCoreThreadTimeOut(true);
        executor = pool;
    }

    /**
     * Returns the key's value, and starts {@code work} to compute it if need be. If the work fails, this throws the
     * failure once, and the next call tries again.
     *
     * @throws NotReadyException if the value takes too long
     */
    V get(K key, Supplier<V> work) {
        Computed<K, V> computed = newest.get();
        if (computed == null || !computed.key.equals(key)) {
            computed = awaitBriefly(cache.get(key, (unused, sameThread) -> start(key, work)));
        }
        if (computed.failed()) {
            cache.synchronous().invalidate(key);
            newest.compareAndSet(computed, null);
        }
        return Parallel.await(computed.valueOrFailure);
    }

    /** Like {@link #get}, but returns null if the value is not ready, for a page that can be shown without it. */
    @Nullable
    V getIfReady(K key, Supplier<V> work) {
        try {
            return get(key, work);
        } catch (NotReadyException e) {
            return null;
        }
    }

    private CompletableFuture<Computed<K, V>> start(K key, Supplier<V> work) {
        if (!pendingSlots.tryAcquire()) {
            throw new NotReadyException();
        }
        CompletableFuture<V> task = CompletableFuture.supplyAsync(work, executor);
        return task.handle((value, failure) -> {
            Computed<K, V> computed = new Computed<>(key, task);
            newest.set(computed);
            pendingSlots.release();
            return computed;
        });
    }

    private <T> T awaitBriefly(CompletableFuture<T> task) {
        boolean inTime = task.thenApply(result -> true)
                .completeOnTimeout(false, maxWait.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        if (!inTime) {
            throw new NotReadyException();
        }
        return task.join();
    }
}
