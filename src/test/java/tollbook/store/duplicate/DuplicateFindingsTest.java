package tollbook.store.duplicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.Outcome;
import tollbook.common.ProgressCounter;
import tollbook.store.ListedSegment;
import tollbook.store.StoreFixture;
import tollbook.store.segment.SegmentRef;
import tollbook.testing.Site;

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

    @Test
    void aStoredCallThatBecomesAConflictingCopyIsAmongTheFindings(@TempDir Path root) throws IOException {
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate("a.csv", MORNING);
            fixture.rate(Site.write(fixture.inbox.resolve("b.csv"), "oli," + StoreFixture.HEADER + "27," + MORNING));
            List<SegmentRef> segments = fixture.store.segments().stored().stream()
                    .map(ListedSegment::ref)
                    .toList();
            // The two copies differ in the payphone code. Whichever of them is stored, the same one is suspended.
            Set<SegmentRef> suspended = new HashSet<>();
            for (int stored = 0; stored < 2; stored++) {
                List<SegmentKeys> onWorker = SegmentKeys.unchecked(segments);
                List<SegmentKeys> onManager = SegmentKeys.unchecked(segments);
                new DuplicateFinder()
                        .find(
                                List.of(onWorker.get(stored)),
                                List.of(onWorker.get(1 - stored)),
                                1,
                                ProgressCounter.NONE);
                DuplicateFindings.apply(
                        DuplicateFindings.encode(Map.of(0L, onWorker.get(0), 1L, onWorker.get(1))),
                        id -> onManager.get((int) id));

                List<SegmentKeys> changed =
                        onManager.stream().filter(SegmentKeys::hasChanged).toList();
                assertThat(changed).hasSize(1);
                assertThat(changed.get(0).tally().outcomes()).containsExactly(Outcome.CONFLICTING_COPY);
                suspended.add(changed.get(0).result().ref());
            }
            assertThat(suspended).hasSize(1);
        }
    }
}
