package tollbook.store.duplicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Fingerprints;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.parse.InputSpan;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.rating.result.RatedBlock;
import tollbook.store.segment.BlockEncoder;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.SegmentWriter;
import tollbook.store.segment.StoredSegment;

class DuplicateFinderTest {
    private static final int ROWS = 500;

    /** The limits are tiny here, so that buckets are grouped and a crowded one takes several passes. */
    @Property(tries = 40, seed = "9", shrinking = ShrinkingMode.OFF)
    void marksWhatAPlainSetWould(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int minutes,
            @ForAll @IntRange(min = 1, max = 2000) int keysPerGroup,
            @ForAll @IntRange(min = 20, max = 3000) int maxKeysPerPass,
            @ForAll @IntRange(max = 3) int stored)
            throws IOException {
        Random random = new Random(seed);
        Set<String> seen = new HashSet<>();
        List<BitSet> expected = new ArrayList<>();
        List<SegmentRef> segments = new ArrayList<>();
        try (TempFolder temp = TempFolder.create()) {
            for (int i = 0; i < 6; i++) {
                CallBlock calls = new CallBlock(ROWS);
                BitSet repeats = new BitSet();
                for (; calls.rows < ROWS; calls.rows++) {
                    calls.answerMillis[calls.rows] = 1_800_000_000_000L + 60_000L * random.nextInt(minutes);
                    calls.calling[calls.rows] = 3_045_380_000L + random.nextInt(6000 / minutes);
                    repeats.set(
                            calls.rows, !seen.add(calls.answerMillis[calls.rows] + " " + calls.calling[calls.rows]));
                }
                expected.add(repeats);
                segments.add(write(calls, temp.path().resolve(i + ".seg")));
            }

            List<SegmentKeys> history = IntStream.range(0, stored)
                    .mapToObj(i -> new SegmentKeys(
                            new StoredSegment(segments.get(i), "", RowSet.of(expected.get(i)), List.of())))
                    .toList();
            List<SegmentKeys> found = SegmentKeys.unchecked(segments.subList(stored, 6));
            new DuplicateFinder(keysPerGroup, maxKeysPerPass).find(history, found, 3, ProgressCounter.NONE);

            assertThat(found)
                    .extracting(segment -> segment.result().duplicates().rows())
                    .isEqualTo(expected.subList(stored, 6));
            assertThat(found.get(0).tally().count(Outcome.RATED))
                    .isEqualTo(ROWS - expected.get(stored).cardinality());
        }
    }

    @Test
    void fingerprintsThatShareAHalfAreDifferentAndTheSetGrows() {
        FingerprintSet set = new FingerprintSet(-1);
        set.reset(1);

        assertThat(LongStream.range(0, 300).filter(i -> isNew(set, 7, i) && isNew(set, i + 8, 7)))
                .hasSize(300);
        assertThat(LongStream.range(0, 300).filter(i -> isNew(set, 7, i) || isNew(set, i + 8, 7)))
                .isEmpty();
    }

    private static boolean isNew(FingerprintSet set, long firstHalf, long secondHalf) {
        return set.findOrAdd(firstHalf, secondHalf) == FingerprintSet.ABSENT;
    }

    private static SegmentRef write(CallBlock calls, Path file) {
        calls.callId.fillBlank(ROWS);
        calls.trunk.fillBlank(ROWS);
        Fingerprints.compute(calls);
        EncodedBlock block = new EncodedBlock(ROWS);
        new BlockEncoder(ROWS).encode(calls, new RatedBlock(ROWS), new InputSpan(0, 1, 1, 0), block);
        return new SegmentWriter().write(file, List.of(block)).ref();
    }
}
