package tollbook.store.duplicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BucketRangeTest {
    private static final BucketRange HEAD = new BucketRange(0, 9);
    private static final BucketRange TAIL = new BucketRange(20, Integer.MAX_VALUE);

    @Test
    void rangesTileOnlyWithNoGapAndNoOverlap() {
        assertThat(BucketRange.coverAllBuckets(List.of(HEAD, new BucketRange(10, 19), TAIL)))
                .isTrue();
        assertThat(List.of(
                        List.<BucketRange>of(),
                        List.of(HEAD),
                        List.of(TAIL),
                        List.of(HEAD, TAIL),
                        List.of(HEAD, new BucketRange(9, 19), TAIL),
                        List.of(BucketRange.ALL, TAIL)))
                .noneMatch(BucketRange::coverAllBuckets);
    }

    @Test
    void aRunWithNoKeysHasOneRange() {
        assertThat(BucketRange.plan(List.of(), 16)).containsExactly(BucketRange.ALL);
    }
}
