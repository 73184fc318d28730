package tollbook.store.duplicate;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ByteSink;
import tollbook.store.segment.BucketTable;
import tollbook.store.segment.DuplicateKeys;
import tollbook.store.segment.RecordSummary;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;
import tollbook.store.segment.SegmentRef;

/** One segment's duplicate keys, and the duplicates found among them so far. Threads may share an instance. */
public final class SegmentKeys {
    private final SegmentRef ref;
    private final long keysOffset;
    private final BucketTable buckets;
    private final RecordSummary summary;
    private final BitSet duplicateRows = new BitSet();
    private final OutcomeTally tally = new OutcomeTally();
    private final Supplier<BitSet> excludedRows;
    private @Nullable BitSet excluded;
    private @Nullable SegmentFile keptOpen;

    SegmentKeys(SegmentRef ref, Supplier<BitSet> excludedRows) {
        this.ref = ref;
        this.excludedRows = excludedRows;
        SegmentFooter footer = SegmentFile.readFooterOf(ref);
        keysOffset = footer.keysOffset();
        buckets = footer.buckets();
        summary = footer.summary();
        tally.addAll(summary.tally());
    }

    /** Reads the footers of new segments, in which no duplicate has been marked yet. */
    public static List<SegmentKeys> unchecked(List<SegmentRef> refs) {
        return refs.stream().map(ref -> new SegmentKeys(ref, BitSet::new)).toList();
    }

    public SegmentRef ref() {
        return ref;
    }

    public RecordSummary summary() {
        return summary;
    }

    public synchronized RowSet duplicates() {
        return RowSet.of(duplicateRows);
    }

    /**
     * The count of each outcome, in which a marked record counts as a duplicate and no longer as what rating made it.
     */
    public synchronized OutcomeTally tally() {
        return tally;
    }

    BucketTable buckets() {
        return buckets;
    }

    void keepOpen() {
        keptOpen = SegmentFile.open(ref);
    }

    void close() {
        if (keptOpen != null) {
            keptOpen.close();
        }
    }

    byte[] readKeys(int fromIndex, int toIndex, ByteSink buffer) {
        if (keptOpen != null) {
            return keptOpen.readKeys(keysOffset, buckets, fromIndex, toIndex, buffer);
        }
        try (SegmentFile file = SegmentFile.open(ref)) {
            return file.readKeys(keysOffset, buckets, fromIndex, toIndex, buffer);
        }
    }

    /** Marks as duplicates the records whose keys start at these byte positions. */
    synchronized void markDuplicates(byte[] keys, int[] positions, int count) {
        for (int i = 0; i < count; i++) {
            duplicateRows.set(DuplicateKeys.row(keys, positions[i]));
            tally.add(DuplicateKeys.outcome(keys, positions[i]), -1);
        }
        tally.add(Outcome.DUPLICATE, count);
    }

    /** Marks duplicates that a remote worker found, and applies their change to the counts of outcomes. */
    synchronized void markDuplicates(RowSet rows, OutcomeTally change) {
        duplicateRows.or(rows.rows());
        tally.addAll(change);
    }

    synchronized boolean hasDuplicates() {
        return !duplicateRows.isEmpty();
    }

    /** Moves the keys of the rows that still count to the front of the array, and returns their number. */
    int dropExcludedKeys(byte[] keys, int count) {
        BitSet rows = excluded();
        int kept = 0;
        for (int at = 0; at < count * DuplicateKeys.BYTES; at += DuplicateKeys.BYTES) {
            if (!rows.get(DuplicateKeys.row(keys, at))) {
                System.arraycopy(keys, at, keys, kept++ * DuplicateKeys.BYTES, DuplicateKeys.BYTES);
            }
        }
        return kept;
    }

    private synchronized BitSet excluded() {
        excluded = excluded == null ? excludedRows.get() : excluded;
        return excluded;
    }
}
