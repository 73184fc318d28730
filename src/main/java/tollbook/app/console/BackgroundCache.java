package tollbook.app.console;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tollbook.common.Parallel;

/** Works things out off the request's thread, once each, and keeps those last used up to some weight. */
final class BackgroundCache<K, V> {
    /** How long a request waits, before it shows that the work goes on. */
    private static final long MAX_WAIT_MILLIS = 1200;

    private static final int MAX_PENDING = 16;

    private final Executor executor;
    private final Map<K, CompletableFuture<V>> pending = new HashMap<>();
    private final Shelf<K, V> done;

    /** The answer is not ready. Asking again joins the same work. */
    static final class NotReadyException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    BackgroundCache(String name, Shelf<K, V> done) {
        // Its one thread ends when idle, so there is nothing to close.
        ThreadPoolExecutor pool = (ThreadPoolExecutor) Parallel.pool(name, 1);
        pool.setKeepAliveTime(1, TimeUnit.MINUTES);
        pool.allowCoreThreadTimeOut(true);
        executor = pool;
        this.done = done;
    }

    /** Throws {@link NotReadyException}, or whatever the work threw. A failure is reported once, and then tried again. */
    V get(K key, Supplier<V> work) {
        CompletableFuture<V> task = start(key, work);
        task.handle((value, failure) -> true)
                .completeOnTimeout(false, MAX_WAIT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        if (!task.isDone()) {
            throw new NotReadyException();
        }
        forget(key);
        return Parallel.await(task);
    }

    /** As {@link #get}, for a page that can do without. */
    @Nullable
    V getIfReady(K key, Supplier<V> work) {
        try {
            return get(key, work);
        } catch (NotReadyException e) {
            return null;
        }
    }

    private synchronized CompletableFuture<V> start(K key, Supplier<V> work) {
        V known = done.get(key);
        if (known != null) {
            return CompletableFuture.completedFuture(known);
        }
        if (pending.size() >= MAX_PENDING && !pending.containsKey(key)) {
            pending.values().removeIf(CompletableFuture::isDone);
        }
        if (pending.size() >= MAX_PENDING && !pending.containsKey(key)) {
            throw new NotReadyException();
        }
        return pending.computeIfAbsent(
                key, unused -> CompletableFuture.supplyAsync(() -> keep(key, work.get()), executor));
    }

    private synchronized V keep(K key, V value) {
        done.put(key, value);
        forget(key);
        return value;
    }

    private synchronized void forget(K key) {
        pending.keySet().remove(key);
    }
}
