package tollbook.store.duplicate;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.store.segment.BucketTable;
import tollbook.store.segment.DuplicateKeys;
import tollbook.store.segment.RecordSummary;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.SegmentRows;
import tollbook.store.segment.StoredSegment;

/**
 * One segment's duplicate keys, and what a search has found out about its rows so far. Threads may share an instance.
 */
public final class SegmentKeys {
    private final StoredSegment segment;
    private final long keysOffset;
    private final BucketTable buckets;
    private final RecordSummary summary;
    private final boolean hasPayerHashes;

    private final BitSet conflictsBefore;
    private final BitSet ignoredRows;
    private final Marks cutShort = new Marks();
    private final Marks repeats = new Marks();
    /** The rows that have become conflicting copies, or have stopped being so. */
    private final BitSet changedConflicts = new BitSet();

    private SoftReference<int @Nullable []> computedPayerHashes = new SoftReference<>(null);
    private @Nullable SegmentFile keptOpen;

    /** Rows that have become duplicates, and the change that this makes to the count of each outcome. */
    private static final class Marks {
        final BitSet rows = new BitSet();
        final OutcomeTally change = new OutcomeTally();

        void add(int row, Outcome ratedAs) {
            rows.set(row);
            change.add(ratedAs, -1);
            change.add(Outcome.DUPLICATE, 1);
        }
    }

    /** Reads the segment's footer. */
    public SegmentKeys(StoredSegment segment) {
        this.segment = segment;
        try (SegmentFile file = SegmentFile.open(segment.ref())) {
            SegmentFooter footer = file.readFooter();
            keysOffset = footer.keysOffset();
            buckets = footer.buckets();
            summary = footer.summary();
            hasPayerHashes = file.hasPayerHashes();
        }
        conflictsBefore = segment.conflicts().rows();
        ignoredRows = segment.replacedRows();
        ignoredRows.or(segment.duplicates().rows());
    }

    /** Reads the footers of new segments, in which no duplicate has been marked yet. */
    public static List<SegmentKeys> unchecked(List<SegmentRef> refs) {
        return refs.stream()
                .map(ref -> new SegmentKeys(new StoredSegment(ref, "", RowSet.NONE, List.of())))
                .toList();
    }

    /** The segment with all that has been found. */
    public synchronized StoredSegment result() {
        BitSet duplicates = segment.duplicates().rows();
        duplicates.or(cutShort.rows);
        duplicates.or(repeats.rows);
        return new StoredSegment(
                segment.ref(),
                segment.dictionaryDigest(),
                RowSet.of(duplicates),
                RowSet.of(conflicts()),
                segment.replaced());
    }

    public synchronized boolean hasChanged() {
        return !cutShort.rows.isEmpty() || hasFindings();
    }

    /** What the search adds to the count of each outcome. The counts add up to zero. */
    public synchronized OutcomeTally change() {
        OutcomeTally change = OutcomeTally.sum(List.of(cutShort.change, repeats.change));
        int moreConflicts = conflicts().cardinality() - conflictsBefore.cardinality();
        change.add(Outcome.CONFLICTING_COPY, moreConflicts);
        change.add(Outcome.RATED, -moreConflicts);
        return change;
    }

    /** The count of each outcome in a new segment, after the search. */
    public OutcomeTally tally() {
        return OutcomeTally.sum(List.of(summary.tally(), change()));
    }

    /** Marks as a duplicate a record of which another file has the whole. Call it before the search. */
    public synchronized void markCutShort(int row, Outcome ratedAs) {
        cutShort.add(row, ratedAs);
        ignoredRows.set(row);
    }

    /** The rows that were conflicting copies, and that the search has chosen to bill. */
    public synchronized BitSet releasedConflicts() {
        BitSet rows = (BitSet) changedConflicts.clone();
        rows.and(conflictsBefore);
        return rows;
    }

    public synchronized void setConflict(int row, boolean isConflict) {
        changedConflicts.set(row, isConflict != conflictsBefore.get(row));
    }

    /** Whether the keys were written with payer hashes. Before that, any equal fingerprint made a duplicate. */
    boolean hasPayerHashes() {
        return hasPayerHashes;
    }

    private BitSet conflicts() {
        BitSet rows = (BitSet) conflictsBefore.clone();
        rows.xor(changedConflicts);
        rows.andNot(cutShort.rows);
        return rows;
    }

    StoredSegment segment() {
        return segment;
    }

    BucketTable buckets() {
        return buckets;
    }

    boolean hadConflicts() {
        return !conflictsBefore.isEmpty();
    }

    boolean wasConflict(int row) {
        return conflictsBefore.get(row);
    }

    /** Whether the row takes no part in the search, because it is replaced or is a duplicate already. */
    boolean isIgnored(int row) {
        return ignoredRows.get(row);
    }

    /** The payer hash of a row. For a segment of format 1 or 2, the first call reads all its records. */
    int payerHash(int row, long secondHalfOfKey) {
        return hasPayerHashes ? DuplicateKeys.payerHash(secondHalfOfKey) : computePayerHashes()[row];
    }

    private synchronized int[] computePayerHashes() {
        int[] hashes = computedPayerHashes.get();
        if (hashes == null) {
            hashes = SegmentRows.computePayerHashes(segment.ref());
            computedPayerHashes = new SoftReference<>(hashes);
        }
        return hashes;
    }

    void keepOpen() {
        keptOpen = SegmentFile.open(segment.ref());
    }

    void close() {
        if (keptOpen != null) {
            keptOpen.close();
            keptOpen = null;
        }
    }

    byte[] readKeys(int fromIndex, int toIndex, ByteSink buffer) {
        if (keptOpen != null) {
            return keptOpen.readKeys(keysOffset, buckets, fromIndex, toIndex, buffer);
        }
        try (SegmentFile file = SegmentFile.open(segment.ref())) {
            return file.readKeys(keysOffset, buckets, fromIndex, toIndex, buffer);
        }
    }

    /** Moves the keys of the rows that are not ignored to the front of the array, and returns their number. */
    int dropIgnoredKeys(byte[] keys, int count) {
        if (ignoredRows.isEmpty()) {
            return count;
        }
        int kept = 0;
        for (int at = 0; at < count * DuplicateKeys.BYTES; at += DuplicateKeys.BYTES) {
            if (!ignoredRows.get(DuplicateKeys.row(keys, at))) {
                System.arraycopy(keys, at, keys, kept++ * DuplicateKeys.BYTES, DuplicateKeys.BYTES);
            }
        }
        return kept;
    }

    /** Marks as duplicates the records whose keys start at these byte positions. */
    synchronized void markRepeats(byte[] keys, int[] positions, int count) {
        for (int i = 0; i < count; i++) {
            repeats.add(DuplicateKeys.row(keys, positions[i]), DuplicateKeys.outcome(keys, positions[i]));
        }
    }

    synchronized boolean hasFindings() {
        return !repeats.rows.isEmpty() || !changedConflicts.isEmpty();
    }

    /** Writes what the comparison of keys has found. */
    synchronized void writeFindings(ByteSink out) {
        for (BitSet rows : List.of(repeats.rows, changedConflicts)) {
            byte[] bytes = RowSet.of(rows).toBytes();
            out.putInt(bytes.length).put(bytes);
        }
        out.putInt(Outcome.ALL.size());
        Outcome.ALL.forEach(outcome -> out.putLong(repeats.change.count(outcome)));
    }

    /** Adds what a remote worker found in one range of buckets. */
    synchronized void readFindings(ByteSource in) {
        for (BitSet rows : List.of(repeats.rows, changedConflicts)) {
            int length = in.readInt();
            int from = in.skip(length);
            rows.or(new RowSet(Arrays.copyOfRange(in.array(), from, from + length)).rows());
        }
        for (Outcome outcome : Outcome.ALL.subList(0, in.readInt())) {
            repeats.change.add(outcome, in.readLong());
        }
    }
}
