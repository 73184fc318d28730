package tollbook.store.duplicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.Outcome;
import tollbook.common.ProgressCounter;
import tollbook.store.StoreFixture;
import tollbook.store.segment.SegmentRef;

class DuplicateFindingsTest {
    private static final String MORNING = "a,2026-11-17T15:00:00Z,60,3045380100,2125550100\n";
    private static final String EVENING = "b,2026-11-17T23:00:00Z,60,3045380199,2125550100\n";

    @Test
    void theFindingsOfSeparateRangesAddUpToAllDuplicates(@TempDir Path root) throws IOException {
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate("a.csv", MORNING + EVENING + MORNING + EVENING);
            List<SegmentRef> segments =
                    List.of(fixture.store.segments().stored().get(0).ref());
            List<BucketRange> ranges = BucketRange.plan(segments, 2);
            SegmentKeys merged = SegmentKeys.unchecked(segments).get(0);

            for (BucketRange range : ranges) {
                SegmentKeys checked = SegmentKeys.unchecked(segments).get(0);
                new DuplicateFinder(range).find(List.of(), List.of(checked), 1, ProgressCounter.NONE);
                assertThat(checked.result().duplicates().rows().cardinality()).isEqualTo(1);
                DuplicateFindings.apply(DuplicateFindings.encode(Map.of(7L, checked)), id -> merged);
            }

            assertThat(ranges).hasSize(2);
            assertThat(merged.result().duplicates().rows().stream()).containsExactly(2, 3);
            assertThat(Stream.of(Outcome.RATED, Outcome.UNKNOWN_LINE, Outcome.DUPLICATE)
                            .map(merged.tally()::count))
                    .containsExactly(1L, 1L, 2L);
        }
    }
}
