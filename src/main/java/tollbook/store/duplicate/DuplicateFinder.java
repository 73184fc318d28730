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
 * Marks each record whose fingerprint an earlier record has, unless that one has ceased to count.
 *
 * <p>Equal records have equal answer times, so the time buckets that the new segments touch are taken a few at a
 * time, each group on its own, and no other part of history is read. Within a group the segments are read in a fixed
 * order and the first of equal records stands, so threads have no say in the result.
 */
public final class DuplicateFinder {
    /** A group of buckets is closed at about this many keys, whose table then fits a core's cache. */
    private static final int KEYS_PER_GROUP = 64 * 1024;
    /** A single bucket with more keys is read several times, a share of its fingerprints each time. */
    private static final int MAX_KEYS_PER_PASS = 1024 * 1024;
    /** Well under the usual limit on open files. Further segments are opened for each read. */
    private static final int MAX_OPEN_FILES = 512;

    private final int keysPerGroup;
    private final int maxKeysPerPass;
    private final BucketRange range;

    /** The buckets from {@code first} to {@code last}, which hold {@code keys} keys, {@code newKeys} of them new. */
    private record BucketGroup(int first, int last, long keys, long newKeys) {}

    public DuplicateFinder() {
        this(BucketRange.ALL);
    }

    /** Looks at no key outside the range. */
    public DuplicateFinder(BucketRange range) {
        this(KEYS_PER_GROUP, MAX_KEYS_PER_PASS, range);
    }

    DuplicateFinder(int groupKeys, int mostKeysAtOnce) {
        this(groupKeys, mostKeysAtOnce, BucketRange.ALL);
    }

    private DuplicateFinder(int groupKeys, int mostKeysAtOnce, BucketRange range) {
        this.range = range;
        this.keysPerGroup = groupKeys;
        this.maxKeysPerPass = mostKeysAtOnce;
    }

    /**
     * Finds the duplicates in the new segments.
     *
     * @param history segments stored before, among them all that may share a bucket with the new ones
     * @param fresh the new segments, in order of file and position
     * @param progress is told of each new key that has been checked
     * @return the new segments, in the same order, with their duplicates
     */
    public List<SegmentKeys> find(
            List<StoredSegment> history, List<SegmentRef> fresh, int threads, ProgressCounter progress) {
        List<SegmentKeys> checked = SegmentKeys.unchecked(fresh);
        BucketCounts counts = new BucketCounts(checked, range);
        List<SegmentKeys> earlier = history.stream()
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

    /** A group never spans a bucket that holds history but nothing new, so that history is not read. */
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

    private final class GroupChecker {
        private final FingerprintSet seen = new FingerprintSet();
        private final ByteSink buffer = new ByteSink(0);
        private int[] repeats = new int[0];

        void check(BucketGroup group, List<SegmentKeys> segments, int firstNew) {
            int passes = Integer.highestOneBit((int) (group.keys / maxKeysPerPass) * 2 + 1);
            for (int pass = 0; pass < passes; pass++) {
                seen.reset((int) (group.keys / passes));
                for (int i = 0; i < segments.size(); i++) {
                    check(segments.get(i), i >= firstNew, group, passes - 1, pass);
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
