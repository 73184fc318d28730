package tollbook.store.duplicate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tollbook.common.ByteSink;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.store.segment.DuplicateKeys;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/**
 * Marks as a duplicate each new record that has the same fingerprint as an earlier record. An earlier record is ignored
 * if it has been replaced or is itself a duplicate.
 *
 * <p>Equal records have equal answer times, so only the time buckets that have new keys are read, however much else is
 * stored. Those buckets are divided into small groups, and each group is checked by one thread. Within a group the
 * segments are read in a fixed order and the first of equal records is kept, so the result does not depend on the
 * threads.
 */
public final class DuplicateFinder {
    /** A group takes buckets up to about this many keys, so that its hash table fits the cache of one core. */
    private static final int KEYS_PER_GROUP = 64 * 1024;
    /** A bucket with more keys than this is read in several passes, each for a share of its fingerprints. */
    private static final int MAX_KEYS_PER_PASS = 1024 * 1024;
    /** Well under the usual limit on open files. Any further segments are opened and closed for each read. */
    private static final int MAX_OPEN_FILES = 512;

    private final int keysPerGroup;
    private final int maxKeysPerPass;
    private final BucketRange range;

    /** The buckets from {@code first} to {@code last}, which hold {@code keys} keys, {@code newKeys} of them new. */
    private record BucketGroup(int first, int last, long keys, long newKeys) {}

    public DuplicateFinder() {
        this(BucketRange.ALL);
    }

    /** Makes a finder that looks only at the keys within a range of buckets. */
    public DuplicateFinder(BucketRange range) {
        this(KEYS_PER_GROUP, MAX_KEYS_PER_PASS, range);
    }

    DuplicateFinder(int keysPerGroup, int maxKeysPerPass) {
        this(keysPerGroup, maxKeysPerPass, BucketRange.ALL);
    }

    private DuplicateFinder(int keysPerGroup, int maxKeysPerPass, BucketRange range) {
        this.range = range;
        this.keysPerGroup = keysPerGroup;
        this.maxKeysPerPass = maxKeysPerPass;
    }

    /**
     * Finds the duplicates in the new segments.
     *
     * @param storedSegments segments of earlier runs; they must include every segment that shares a bucket with a new
     *     segment
     * @param newSegments the segments to check, in order of file and position
     * @param progress counts the new keys that have been checked
     * @return the new segments, in the same order, with their duplicates marked
     */
    public List<SegmentKeys> find(
            List<StoredSegment> storedSegments, List<SegmentRef> newSegments, int threads, ProgressCounter progress) {
        List<SegmentKeys> checked = SegmentKeys.unchecked(newSegments);
        BucketCounts counts = new BucketCounts(checked, range);
        List<SegmentKeys> earlier = storedSegments.stream()
                .map(segment -> new SegmentKeys(segment.ref(), segment::excludedRows))
                .filter(segment -> counts.addStoredKeys(segment.buckets()))
                .toList();
        List<SegmentKeys> all =
                Stream.concat(earlier.stream(), checked.stream()).toList();
        try {
            all.stream().limit(MAX_OPEN_FILES).forEach(SegmentKeys::keepOpen);
            Parallel.forEach(groupBuckets(counts), threads, GroupChecker::new, (checker, group) -> {
                checker.check(group, all, earlier.size());
                progress.advance(group.newKeys);
            });
        } finally {
            all.forEach(SegmentKeys::close);
        }
        return checked;
    }

    /**
     * Groups neighbouring buckets. A group is read as one range of each segment, so it ends before a bucket that has
     * only stored keys, which would be read for nothing.
     */
    private List<BucketGroup> groupBuckets(BucketCounts counts) {
        List<BucketGroup> groups = new ArrayList<>();
        for (int next = 0; next < counts.size(); ) {
            int first = next;
            long keys = 0;
            long newKeys = 0;
            do {
                keys += counts.allKeys(next);
                newKeys += counts.newKeys(next);
                next++;
            } while (next < counts.size()
                    && keys + counts.allKeys(next) <= keysPerGroup
                    && !counts.followsSkippedBucket(next));
            groups.add(new BucketGroup(counts.bucket(first), counts.bucket(next - 1), keys, newKeys));
        }
        return groups;
    }

    /** Checks one group of buckets after another, reusing its buffers. Each thread has its own. */
    private final class GroupChecker {
        private final FingerprintSet seen = new FingerprintSet();
        private final ByteSink buffer = new ByteSink(0);
        private int[] repeats = new int[0];

        void check(BucketGroup group, List<SegmentKeys> segments, int firstNewIndex) {
            // A power of two, so that the low bits of a fingerprint can choose its pass.
            int passes = Integer.highestOneBit((int) (group.keys / maxKeysPerPass) * 2 + 1);
            for (int pass = 0; pass < passes; pass++) {
                seen.reset((int) (group.keys / passes));
                for (int i = 0; i < segments.size(); i++) {
                    check(segments.get(i), i >= firstNewIndex, group, passes - 1, pass);
                }
            }
        }

        private void check(SegmentKeys segment, boolean isNew, BucketGroup group, int passMask, int pass) {
            int from = segment.buckets().firstIndexAtOrAfter(group.first);
            int to = segment.buckets().firstIndexAtOrAfter(group.last + 1);
            if (from == to) {
                return;
            }
            byte[] keys = segment.readKeys(from, to, buffer);
            int count = segment.buckets().keyCount(from, to);
            repeats = repeats.length < count ? new int[count] : repeats;
            int found = addAll(keys, isNew ? count : segment.dropExcludedKeys(keys, count), passMask, pass);
            if (isNew && found > 0) {
                segment.markDuplicates(keys, repeats, found);
            }
        }

        /**
         * Adds this pass's keys to {@link #seen}. Puts the positions of those already there into {@link #repeats}, and
         * returns their number.
         */
        private int addAll(byte[] keys, int count, int passMask, int pass) {
            int found = 0;
            for (int at = 0; at < count * DuplicateKeys.BYTES; at += DuplicateKeys.BYTES) {
                long secondHalf = DuplicateKeys.secondHalf(keys, at);
                if ((secondHalf & passMask) == pass && !seen.add(DuplicateKeys.firstHalf(keys, at), secondHalf)) {
                    repeats[found++] = at;
                }
            }
            return found;
        }
    }
}
