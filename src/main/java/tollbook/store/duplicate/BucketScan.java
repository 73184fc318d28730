package tollbook.store.duplicate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tollbook.common.ByteSink;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.store.segment.DuplicateKeys;

/**
 * Reads the keys of many segments, so that equal records come to the same visitor.
 *
 * <p>Equal records have equal answer times, so only the time buckets of some leading segments are read, however much
 * else is stored. Those buckets are divided into small groups, and each group is read by one thread. Within a group the
 * segments are read in a fixed order, so no result depends on the threads.
 *
 * @param keysPerGroup a group takes buckets up to about this many keys
 * @param maxKeysPerPass a bucket with more keys is read in several passes, each for a share of its fingerprints
 */
record BucketScan(BucketRange range, int keysPerGroup, int maxKeysPerPass) {
    /** A hash table of this many keys fits the cache of one core. */
    private static final int KEYS_PER_GROUP = 64 * 1024;

    private static final int MAX_KEYS_PER_PASS = 1024 * 1024;
    /** Well under the usual limit on open files. Any further segments are opened and closed for each read. */
    private static final int MAX_OPEN_FILES = 512;

    /** Receives one pass after another. Each thread has its own. */
    interface Visitor {
        void beginPass(int expectedKeys);

        /** Receives a segment's keys, at the start of an array that the visitor may overwrite. */
        void visit(int segmentIndex, byte[] keys, int count);

        void endPass();
    }

    /** The buckets from {@code first} to {@code last}, with {@code keys} keys, {@code newKeys} of leading segments. */
    private record BucketGroup(int first, int last, long keys, long newKeys) {}

    private record Worker(Visitor visitor, ByteSink buffer) {}

    BucketScan(BucketRange range) {
        this(range, KEYS_PER_GROUP, MAX_KEYS_PER_PASS);
    }

    /**
     * @param leading chooses the segments whose buckets are read
     * @param progress counts the keys of the leading segments
     */
    void run(
            List<SegmentKeys> segments,
            Predicate<SegmentKeys> leading,
            int threads,
            Supplier<Visitor> visitors,
            ProgressCounter progress) {
        BucketCounts counts = new BucketCounts(segments.stream().filter(leading).toList(), range);
        int[] toRead = IntStream.range(0, segments.size())
                .filter(i -> leading.test(segments.get(i))
                        || counts.addStoredKeys(segments.get(i).buckets()))
                .toArray();
        try {
            Arrays.stream(toRead)
                    .limit(MAX_OPEN_FILES)
                    .forEach(i -> segments.get(i).keepOpen());
            Parallel.forEach(
                    groupBuckets(counts),
                    threads,
                    () -> new Worker(visitors.get(), new ByteSink(0)),
                    (worker, group) -> {
                        read(group, segments, toRead, worker);
                        progress.advance(group.newKeys);
                    });
        } finally {
            segments.forEach(SegmentKeys::close);
        }
    }

    /**
     * Groups neighbouring buckets. A group is read as one range of each segment, so it ends before a bucket that has
     * no key of a leading segment, which would be read for nothing.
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

    private void read(BucketGroup group, List<SegmentKeys> segments, int[] toRead, Worker worker) {
        // A power of two, so that the low bits of a fingerprint can choose its pass.
        int passes = Integer.highestOneBit((int) (group.keys / maxKeysPerPass) * 2 + 1);
        for (int pass = 0; pass < passes; pass++) {
            worker.visitor.beginPass((int) (group.keys / passes));
            for (int index : toRead) {
                SegmentKeys segment = segments.get(index);
                int from = segment.buckets().firstIndexAtOrAfter(group.first);
                int to = segment.buckets().firstIndexAtOrAfter(group.last + 1);
                if (from < to) {
                    byte[] keys = segment.readKeys(from, to, worker.buffer);
                    int count = segment.buckets().keyCount(from, to);
                    worker.visitor.visit(index, keys, passes == 1 ? count : keepKeysOfPass(keys, count, passes, pass));
                }
            }
            worker.visitor.endPass();
        }
    }

    private static int keepKeysOfPass(byte[] keys, int count, int passes, int pass) {
        int kept = 0;
        for (int at = 0; at < count * DuplicateKeys.BYTES; at += DuplicateKeys.BYTES) {
            if ((DuplicateKeys.secondHalf(keys, at) & (passes - 1)) == pass) {
                System.arraycopy(keys, at, keys, kept++ * DuplicateKeys.BYTES, DuplicateKeys.BYTES);
            }
        }
        return kept;
    }
}
