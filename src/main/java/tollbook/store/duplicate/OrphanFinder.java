package tollbook.store.duplicate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tollbook.common.ProgressCounter;
import tollbook.store.segment.DuplicateKeys;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/**
 * Finds orphans: stored duplicates that repeat no record that counts. A duplicate is orphaned when the record that it
 * repeated is withdrawn. Segments of formats 1 and 2 also have orphans, because their duplicates were marked without
 * regard to who pays.
 */
public final class OrphanFinder {
    private final List<SegmentKeys> segments;
    private final int withdrawnSegments;
    private final Predicate<SegmentKeys> searched;
    private final Map<SegmentRef, BitSet> orphans = new HashMap<>();
    private final Map<SegmentKeys, BitSet> candidates = new HashMap<>();

    private record Candidate(SegmentRef segment, int row, long firstHalf, long secondHalf) {}

    private OrphanFinder(List<StoredSegment> withdrawn, List<StoredSegment> kept, Predicate<SegmentKeys> searched) {
        this.searched = searched;
        withdrawnSegments = withdrawn.size();
        segments = Stream.concat(withdrawn.stream(), kept.stream())
                .map(SegmentKeys::new)
                .toList();
    }

    /** The rows of the kept segments that a withdrawal orphans. */
    public static Map<SegmentRef, BitSet> afterWithdrawal(
            List<StoredSegment> withdrawn, List<StoredSegment> kept, int threads) {
        return withdrawn.isEmpty() ? Map.of() : new OrphanFinder(withdrawn, kept, segment -> true).find(threads);
    }

    /** The orphans in the segments of formats 1 and 2. */
    public static Map<SegmentRef, BitSet> inOldFormats(List<StoredSegment> segments, int threads) {
        return new OrphanFinder(List.of(), segments, segment -> !segment.hasPayerHashes()).find(threads);
    }

    private Map<SegmentRef, BitSet> find(int threads) {
        for (SegmentKeys keys : segments.subList(withdrawnSegments, segments.size())) {
            BitSet rows = keys.segment().duplicates().rows();
            rows.andNot(keys.segment().replacedRows());
            if (!rows.isEmpty() && searched.test(keys)) {
                candidates.put(keys, rows);
            }
        }
        new BucketScan(BucketRange.ALL)
                .run(segments, candidates::containsKey, threads, Checker::new, ProgressCounter.NONE);
        return orphans;
    }

    private boolean followsWithdrawal() {
        return withdrawnSegments > 0;
    }

    private synchronized void addOrphan(Candidate candidate) {
        orphans.computeIfAbsent(candidate.segment, unused -> new BitSet()).set(candidate.row);
    }

    private final class Checker implements BucketScan.Visitor {
        private final FingerprintSet withdrawnCalls = new FingerprintSet(DuplicateKeys.FINGERPRINT_BITS);
        private final FingerprintSet countingRecords = new FingerprintSet(-1);
        private final List<Candidate> duplicates = new ArrayList<>();

        @Override
        public void beginPass(int expectedKeys) {
            withdrawnCalls.reset(0);
            countingRecords.reset(expectedKeys);
            duplicates.clear();
        }

        @Override
        public void visit(int segmentIndex, byte[] keys, int count) {
            SegmentKeys segment = segments.get(segmentIndex);
            BitSet duplicateRows = candidates.getOrDefault(segment, new BitSet());
            for (int at = 0; at < count * DuplicateKeys.BYTES; at += DuplicateKeys.BYTES) {
                int row = DuplicateKeys.row(keys, at);
                long firstHalf = DuplicateKeys.firstHalf(keys, at);
                long stored = DuplicateKeys.secondHalf(keys, at);
                if (segmentIndex < withdrawnSegments) {
                    withdrawnCalls.findOrAdd(firstHalf, stored);
                } else if (!followsWithdrawal() || withdrawnCalls.contains(firstHalf, stored)) {
                    long secondHalf = DuplicateKeys.withPayerHash(stored, segment.payerHash(row, stored));
                    if (duplicateRows.get(row)) {
                        duplicates.add(new Candidate(segment.segment().ref(), row, firstHalf, secondHalf));
                    } else if (!segment.isIgnored(row)) {
                        countingRecords.findOrAdd(firstHalf, secondHalf);
                    }
                }
            }
        }

        @Override
        public void endPass() {
            duplicates.stream()
                    .filter(duplicate -> !countingRecords.contains(duplicate.firstHalf, duplicate.secondHalf))
                    .forEach(OrphanFinder.this::addOrphan);
        }
    }
}
