package tollbook.common;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs work on several threads. No thread is ever interrupted, because an interrupt closes its file channels. */
public final class Parallel {
    private Parallel() {}

    /** Starts a task on a thread of its own. Collect its result with {@link #await}. */
    public static <T> CompletableFuture<T> start(String threadName, Supplier<T> task) {
        return CompletableFuture.supplyAsync(
                task, runnable -> newThread(threadName, runnable).start());
    }

    public static ExecutorService pool(String threadName, int threads) {
        return Executors.newFixedThreadPool(threads, runnable -> newThread(threadName, runnable));
    }

    private static Thread newThread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a task and throws whatever it threw. */
    public static <T> T await(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e;
        }
    }

    /**
     * Processes items on several threads. Each thread creates one worker object, and uses it for every item that the
     * thread takes. After a failure no further item is started.
     *
     * @return the workers, so that the caller can combine their results
     */
    public static <W, T> List<W> forEach(List<T> items, int threads, Supplier<W> newWorker, BiConsumer<W, T> work) {
        AtomicInteger next = new AtomicInteger();
        Supplier<W> loop = () -> {
            try {
                W worker = newWorker.get();
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    work.accept(worker, items.get(i));
                }
                return worker;
            } finally {
                next.set(items.size());
            }
        };
        List<CompletableFuture<W>> tasks = new ArrayList<>();
        for (int i = 0; i < Math.max(1, Math.min(threads, items.size())); i++) {
            tasks.add(start("worker-" + i, loop));
        }
        await(CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new)));
        return tasks.stream().map(CompletableFuture::join).toList();
    }

    /** Maps items on several threads and passes the results to the consumer in order. Few results wait in memory. */
    public static <T, R> void mapInOrder(List<T> items, int threads, Function<T, R> map, Consumer<R> consumer) {
        ExecutorService pool = pool("worker", threads);
        try {
            Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
            for (T item : items) {
                pending.add(CompletableFuture.supplyAsync(() -> map.apply(item), pool));
                if (pending.size() > 2 * threads) {
                    consumer.accept(await(pending.remove()));
                }
            }
            pending.forEach(task -> consumer.accept(await(task)));
        } finally {
            pool.shutdown();
        }
    }

    public static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting", e);
        }
    }
}
