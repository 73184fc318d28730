package tollbook.duplicate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tollbook.segment.Keys;
import tollbook.segment.SegmentRef;
import tollbook.segment.StoredSegment;
import tollbook.support.ByteSink;
import tollbook.support.Parallel;
import tollbook.support.Progress;

/**
 * Marks each record whose fingerprint an earlier record has, unless that one has ceased to count.
 *
 * <p>Equal records have equal answer times, so the time buckets that the new segments touch are taken a few at a
 * time, each group on its own, and no other part of history is read. Within a group the segments are read in a fixed
 * order and the first of equal records stands, so threads have no say in the result.
 */
public final class DuplicateFinder {
    /** A group of buckets is closed at about this many keys, whose table then fits a core's cache. */
    private static final int GROUP_KEYS = 64 * 1024;
    /** A single bucket with more keys is read several times, a share of its fingerprints each time. */
    private static final int MOST_KEYS_AT_ONCE = 1024 * 1024;
    /** Well under the usual limit on open files. Further segments are opened for each read. */
    private static final int MOST_OPEN_FILES = 512;

    private final int groupKeys;
    private final int mostKeysAtOnce;
    private final BucketRange range;

    /** The buckets from {@code first} to {@code last}, which hold {@code keys} keys, {@code newKeys} of them new. */
    private record Group(int first, int last, long keys, long newKeys) {}

    public DuplicateFinder() {
        this(BucketRange.ALL);
    }

    /** Looks at no key outside the range. */
    public DuplicateFinder(BucketRange range) {
        this(GROUP_KEYS, MOST_KEYS_AT_ONCE, range);
    }

    DuplicateFinder(int groupKeys, int mostKeysAtOnce) {
        this(groupKeys, mostKeysAtOnce, BucketRange.ALL);
    }

    private DuplicateFinder(int groupKeys, int mostKeysAtOnce, BucketRange range) {
        this.range = range;
        this.groupKeys = groupKeys;
        this.mostKeysAtOnce = mostKeysAtOnce;
    }

    /**
     * Finds the duplicates in the new segments.
     *
     * @param history segments stored before, among them all that may share a bucket with the new ones
     * @param fresh the new segments, in order of file and position
     * @param progress is told of each new key that has been checked
     * @return the new segments, in the same order, with their duplicates
     */
    public List<KeyedSegment> find(
            List<StoredSegment> history, List<SegmentRef> fresh, int threads, Progress progress) {
        List<KeyedSegment> checked = KeyedSegment.unchecked(fresh);
        BucketCounts counts = new BucketCounts(checked, range);
        List<KeyedSegment> earlier = history.stream()
                .map(segment -> new KeyedSegment(segment.ref(), segment::excludedRows))
                .filter(segment -> counts.addEarlier(segment.buckets()))
                .toList();
        List<KeyedSegment> all =
                Stream.concat(earlier.stream(), checked.stream()).toList();
        try {
            all.stream().limit(MOST_OPEN_FILES).forEach(KeyedSegment::keepOpen);
            Parallel.forEach(groups(counts), threads, Worker::new, (worker, group) -> {
                worker.check(group, all, earlier.size());
                progress.advance(group.newKeys);
            });
        } finally {
            all.forEach(KeyedSegment::close);
        }
        return checked;
    }

    /** A group never spans a bucket that holds history but nothing new, so that history is not read. */
    private List<Group> groups(BucketCounts counts) {
        List<Group> groups = new ArrayList<>();
        for (int next = 0; next < counts.size(); ) {
            int first = next;
            long keys = 0;
            long newKeys = 0;
            do {
                keys += counts.allKeys(next);
                newKeys += counts.newKeys(next);
                next++;
            } while (next < counts.size() && keys + counts.allKeys(next) <= groupKeys && !counts.followsHistory(next));
            groups.add(new Group(counts.bucket(first), counts.bucket(next - 1), keys, newKeys));
        }
        return groups;
    }

    private final class Worker {
        private final FingerprintSet seen = new FingerprintSet();
        private final ByteSink buffer = new ByteSink(0);
        private int[] repeats = new int[0];

        void check(Group group, List<KeyedSegment> segments, int firstNew) {
            int passes = Integer.highestOneBit((int) (group.keys / mostKeysAtOnce) * 2 + 1);
            for (int pass = 0; pass < passes; pass++) {
                seen.reset((int) (group.keys / passes));
                for (int i = 0; i < segments.size(); i++) {
                    check(segments.get(i), i >= firstNew, group, passes - 1, pass);
                }
            }
        }

        private void check(KeyedSegment segment, boolean isNew, Group group, int passMask, int pass) {
            int from = segment.buckets().indexFrom(group.first);
            int to = segment.buckets().indexFrom(group.last + 1);
            if (from == to) {
                return;
            }
            byte[] keys = segment.readKeys(from, to, buffer);
            int count = segment.buckets().keyCount(from, to);
            repeats = repeats.length < count ? new int[count] : repeats;
            int found = addAll(keys, isNew ? count : segment.dropExcluded(keys, count), passMask, pass);
            if (isNew && found > 0) {
                segment.mark(keys, repeats, found);
            }
        }

        private int addAll(byte[] keys, int count, int passMask, int pass) {
            int found = 0;
            for (int at = 0; at < count * Keys.BYTES; at += Keys.BYTES) {
                long secondHalf = Keys.secondHalf(keys, at);
                if ((secondHalf & passMask) == pass && !seen.add(Keys.firstHalf(keys, at), secondHalf)) {
                    repeats[found++] = at;
                }
            }
            return found;
        }
    }
}
