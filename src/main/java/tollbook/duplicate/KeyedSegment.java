package tollbook.duplicate;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tollbook.call.Outcome;
import tollbook.call.Tally;
import tollbook.segment.BucketTable;
import tollbook.segment.Extent;
import tollbook.segment.Footer;
import tollbook.segment.Keys;
import tollbook.segment.RowSet;
import tollbook.segment.SegmentFile;
import tollbook.segment.SegmentRef;
import tollbook.support.ByteSink;

/** A segment's keys, and the duplicates found among them so far. Threads may share one. */
public final class KeyedSegment {
    private final SegmentRef ref;
    private final long keysOffset;
    private final BucketTable buckets;
    private final Extent extent;
    private final BitSet duplicateRows = new BitSet();
    private final Tally tally = new Tally();
    private final Supplier<BitSet> excludedRows;
    private @Nullable BitSet excluded;
    private @Nullable SegmentFile keptOpen;

    KeyedSegment(SegmentRef ref, Supplier<BitSet> excludedRows) {
        this.ref = ref;
        this.excludedRows = excludedRows;
        Footer footer = SegmentFile.footerOf(ref);
        keysOffset = footer.keysOffset();
        buckets = footer.buckets();
        extent = footer.extent();
        tally.addAll(extent.tally());
    }

    /** New segments, in which no duplicate has yet been found. */
    public static List<KeyedSegment> unchecked(List<SegmentRef> refs) {
        return refs.stream().map(ref -> new KeyedSegment(ref, BitSet::new)).toList();
    }

    public SegmentRef ref() {
        return ref;
    }

    public Extent extent() {
        return extent;
    }

    public synchronized RowSet duplicates() {
        return RowSet.of(duplicateRows);
    }

    /** The outcomes of the segment's records, with its duplicates counted as such. */
    public synchronized Tally tally() {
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

    /** Marks the keys that start at these positions as duplicates. */
    synchronized void mark(byte[] keys, int[] positions, int count) {
        for (int i = 0; i < count; i++) {
            duplicateRows.set(Keys.row(keys, positions[i]));
            tally.add(Keys.outcome(keys, positions[i]), -1);
        }
        tally.add(Outcome.DUPLICATE, count);
    }

    /** Marks duplicates that were found elsewhere. */
    synchronized void mark(RowSet rows, Tally change) {
        duplicateRows.or(rows.rows());
        tally.addAll(change);
    }

    synchronized boolean hasDuplicates() {
        return !duplicateRows.isEmpty();
    }

    /** Moves the keys of the rows that still count to the front, and returns how many they are. */
    int dropExcluded(byte[] keys, int count) {
        BitSet rows = excluded();
        int kept = 0;
        for (int at = 0; at < count * Keys.BYTES; at += Keys.BYTES) {
            if (!rows.get(Keys.row(keys, at))) {
                System.arraycopy(keys, at, keys, kept++ * Keys.BYTES, Keys.BYTES);
            }
        }
        return kept;
    }

    private synchronized BitSet excluded() {
        excluded = excluded == null ? excludedRows.get() : excluded;
        return excluded;
    }
}
