package tollbook.store.duplicate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tollbook.common.ProgressCounter;
import tollbook.store.segment.DuplicateKeys;

/**
 * Compares the records of each call, which are the records with one fingerprint, so that at most one is billed.
 *
 * <ol>
 *   <li>A new record whose payer hash is also that of an earlier record is a plain repeat. It becomes a duplicate,
 *       whatever the outcome of either.
 *   <li>Of the rated records that remain, the one with the lowest payer hash is billed, so that the order of arrival
 *       does not matter. The others are conflicting copies. This may change a stored record.
 *   <li>A skipped, suspended or written-off record keeps its outcome, and hides no record with another payer hash.
 * </ol>
 *
 * <p>Stored records that are replaced, or are duplicates already, take no part.
 */
public final class DuplicateFinder {
    private final BucketScan scan;

    /** One record of a call. */
    private record Copy(SegmentKeys segment, int row, boolean rated, int payerHash) {}

    public DuplicateFinder() {
        this(BucketRange.ALL);
    }

    /** Makes a finder that looks only at the keys within a range of buckets. */
    public DuplicateFinder(BucketRange range) {
        scan = new BucketScan(range);
    }

    DuplicateFinder(int keysPerGroup, int maxKeysPerPass) {
        scan = new BucketScan(BucketRange.ALL, keysPerGroup, maxKeysPerPass);
    }

    /**
     * Marks what it finds in the segments.
     *
     * @param stored segments of earlier runs; they must include every segment with keys in this finder's range, if a
     *     new segment or a conflicting copy may share a bucket with it
     * @param added the new segments, in order of file and position
     * @param progress counts the keys that have been checked
     */
    public void find(List<SegmentKeys> stored, List<SegmentKeys> added, int threads, ProgressCounter progress) {
        List<SegmentKeys> all = Stream.concat(stored.stream(), added.stream()).toList();
        Set<SegmentKeys> isNew = Set.copyOf(added);
        // A conflicting copy is looked at again even if nothing is new, as the billed copy may have been replaced.
        scan.run(
                all,
                segment -> isNew.contains(segment) || segment.hadConflicts(),
                threads,
                () -> new Checker(all, stored.size()),
                progress);
    }

    private static final class Checker implements BucketScan.Visitor {
        private final List<SegmentKeys> segments;
        private final int firstNewIndex;
        private final FingerprintSet seen = new FingerprintSet(DuplicateKeys.FINGERPRINT_BITS);
        /** For each entry of {@link #seen}, its first record: the segment's index, the row, and a bit for "rated". */
        private long[] firstRecords = new long[0];
        /** By entry, the records of each call that has several payer hashes or had a conflict. There are few. */
        private final Map<Integer, List<Copy>> contested = new HashMap<>();

        private int[] repeats = new int[0];

        Checker(List<SegmentKeys> segments, int firstNewIndex) {
            this.segments = segments;
            this.firstNewIndex = firstNewIndex;
        }

        @Override
        public void beginPass(int expectedKeys) {
            seen.reset(expectedKeys);
            contested.clear();
        }

        @Override
        public void visit(int segmentIndex, byte[] keys, int allKeys) {
            SegmentKeys segment = segments.get(segmentIndex);
            int count = segment.dropIgnoredKeys(keys, allKeys);
            repeats = repeats.length < count ? new int[count] : repeats;
            if (firstRecords.length < seen.size() + count) {
                firstRecords = Arrays.copyOf(firstRecords, 2 * (seen.size() + count));
            }
            int found = addAll(segmentIndex, keys, count);
            if (found > 0 && segmentIndex >= firstNewIndex) {
                segment.markRepeats(keys, repeats, found);
            }
        }

        /** Adds the keys. Puts the positions of the plain repeats into {@link #repeats}, and returns their number. */
        private int addAll(int segmentIndex, byte[] keys, int count) {
            SegmentKeys segment = segments.get(segmentIndex);
            boolean hadConflicts = segment.hadConflicts();
            int found = 0;
            for (int at = 0; at < count * DuplicateKeys.BYTES; at += DuplicateKeys.BYTES) {
                int next = seen.size();
                int entry = seen.findOrAdd(DuplicateKeys.firstHalf(keys, at), DuplicateKeys.secondHalf(keys, at));
                if (entry == FingerprintSet.ABSENT) {
                    int row = DuplicateKeys.row(keys, at);
                    firstRecords[next] = (long) segmentIndex << 32 | (long) row << 1 | DuplicateKeys.ratedBit(keys, at);
                    if (hadConflicts && segment.wasConflict(row)) {
                        copiesOf(next);
                    }
                } else if (!addCopy(entry, segment, keys, at)) {
                    repeats[found++] = at;
                }
            }
            return found;
        }

        /** Adds a record to a call that has been seen. Returns false if it is a plain repeat, and is left out. */
        private boolean addCopy(int entry, SegmentKeys segment, byte[] keys, int at) {
            int row = DuplicateKeys.row(keys, at);
            int payerHash = segment.payerHash(row, DuplicateKeys.secondHalf(keys, at));
            if (firstCopyOf(entry).payerHash == payerHash
                    || copiesOf(entry).stream().anyMatch(copy -> copy.payerHash == payerHash)) {
                return false;
            }
            return copiesOf(entry).add(new Copy(segment, row, DuplicateKeys.ratedBit(keys, at) == 1, payerHash));
        }

        private List<Copy> copiesOf(int entry) {
            return contested.computeIfAbsent(entry, unused -> new ArrayList<>(List.of(firstCopyOf(entry))));
        }

        private Copy firstCopyOf(int entry) {
            long packed = firstRecords[entry];
            SegmentKeys segment = segments.get((int) (packed >>> 32));
            int row = (int) packed >>> 1;
            return new Copy(segment, row, (packed & 1) == 1, segment.payerHash(row, seen.secondHalf(entry)));
        }

        @Override
        public void endPass() {
            for (List<Copy> copies : contested.values()) {
                List<Copy> rated = copies.stream()
                        .filter(Copy::rated)
                        .sorted(Comparator.comparingInt(Copy::payerHash))
                        .toList();
                for (int i = 0; i < rated.size(); i++) {
                    rated.get(i).segment.setConflict(rated.get(i).row, i > 0);
                }
            }
        }
    }
}
