package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tollbook.common.Parallel;
import tollbook.common.UsageException;

/** Slow work is done once, on a background thread, and the cache stays within its bounds. */
class BackgroundCacheTest {
    @Test
    void aRequestGivesUpWaitingAndALaterOneJoinsTheSameWork() {
        BackgroundCache<String, String> cache = impatientCache();
        CompletableFuture<String> slow = new CompletableFuture<>();

        assertThat(cache.getIfReady("key", slow::join)).isNull();
        slow.complete("first");

        assertThat(cache.get("key", () -> "second")).isEqualTo("first");
    }

    @Test
    void aFailureIsNotKept() {
        BackgroundCache<String, String> cache = new BackgroundCache<>("test", 1);

        assertThatThrownBy(() -> cache.get("key", () -> {
                    throw new UsageException("no");
                }))
                .isInstanceOf(UsageException.class);

        assertThat(cache.get("key", () -> "mended")).isEqualTo("mended");
    }

    @Test
    void aFailureThatComesAfterTheRequestGaveUpIsReportedToTheNextRequest() {
        BackgroundCache<String, String> cache = impatientCache();
        CompletableFuture<String> slow = new CompletableFuture<>();
        assertThat(cache.getIfReady("key", () -> Parallel.await(slow))).isNull();
        slow.completeExceptionally(new UsageException("late"));
        // The cache has one thread, so the failed work has ended once this returns.
        cache.get("other", () -> "value");

        assertThatThrownBy(() -> cache.get("key", () -> "not computed")).hasMessage("late");
    }

    @Test
    void valuesAreKeptOnlyUpToTheMaximumWeight() {
        BackgroundCache<Integer, String> cache = new BackgroundCache<>("test", 5, String::length);
        cache.get(1, () -> "aa");
        cache.get(2, () -> "bb");
        assertThat(cache.get(1, () -> "computed again")).isEqualTo("aa");

        cache.get(3, () -> "too heavy");
        cache.get(4, () -> "c");

        assertThat(cache.get(3, () -> "computed again")).isEqualTo("computed again");
    }

    @Test
    void theNewestValueIsKeptEvenIfItIsHeavierThanTheWholeCache() {
        BackgroundCache<Integer, String> cache = new BackgroundCache<>("test", 5, String::length);
        cache.get(1, () -> "too heavy");

        assertThat(cache.get(1, () -> "computed again")).isEqualTo("too heavy");
    }

    private static BackgroundCache<String, String> impatientCache() {
        return new BackgroundCache<>("test", 4, value -> 1, Duration.ofMillis(500));
    }
}
