package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tollbook.common.UsageException;

/** Slow work is done once, off the request's thread, and kept within bounds. */
class BackgroundCacheTest {
    @Test
    void aRequestGivesUpWaitingAndALaterOneJoinsTheSameWork() {
        BackgroundCache<String, String> cache = new BackgroundCache<>("test", Shelf.ofLast(1));
        CompletableFuture<String> slow = new CompletableFuture<>();

        assertThat(cache.getIfReady("key", slow::join)).isNull();
        slow.complete("first");

        assertThat(cache.get("key", () -> "second")).isEqualTo("first");
    }

    @Test
    void aFailureIsNotKept() {
        BackgroundCache<String, String> cache = new BackgroundCache<>("test", Shelf.ofLast(1));

        assertThatThrownBy(() -> cache.get("key", () -> {
                    throw new UsageException("no");
                }))
                .isInstanceOf(UsageException.class);

        assertThat(cache.get("key", () -> "mended")).isEqualTo("mended");
    }

    @Test
    void aShelfDropsWhatWasUsedLongestAgo() {
        Shelf<Integer, String> shelf = new Shelf<>(5, String::length);
        shelf.put(1, "aa");
        shelf.put(2, "bb");
        shelf.get(1);

        shelf.put(3, "cc");

        assertThat(Stream.of(1, 2, 3).map(shelf::get)).containsExactly("aa", null, "cc");
    }
}
