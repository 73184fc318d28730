package tollbook.store.segment;

import java.util.BitSet;
import java.util.stream.IntStream;
import tollbook.cdr.call.PayerHash;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/** Reads single facts about a segment's rows, for which its footer and keys are not enough. */
public final class SegmentRows {
    private SegmentRows() {}

    /**
     * Adds to {@code periods} the period of each of the rows that was rated. It stops as soon as the segment can add no
     * more, so it seldom reads more than one block.
     */
    public static void addRatedPeriods(SegmentRef ref, BitSet rows, BitSet periods) {
        if (rows.isEmpty()) {
            return;
        }
        try (SegmentFile file = SegmentFile.open(ref)) {
            SegmentFooter footer = file.readFooter();
            BlockReader reader = null;
            for (SegmentFooter.Block block : footer.blocks()) {
                if (footer.summary().ratedPeriods().allMatch(periods::get)) {
                    return;
                }
                BitSet inBlock = rows.get(block.firstRow(), block.firstRow() + block.rows());
                if (!inBlock.isEmpty()) {
                    reader = reader == null ? new BlockReader() : reader;
                    reader.readRecords(file, block);
                    RatedBlock rated = reader.rated;
                    inBlock.stream()
                            .filter(row -> RatingDecision.isRated(rated.decision[row]))
                            .forEach(row -> periods.set((int) rated.period[row]));
                }
            }
        }
    }

    /** Works out every row's {@link PayerHash}, for a segment whose keys have none. */
    public static int[] computePayerHashes(SegmentRef ref) {
        IntStream.Builder hashes = IntStream.builder();
        forEachRow(ref, (reader, row, rowInSegment) -> hashes.add(PayerHash.of(reader.calls, row)));
        return hashes.build().toArray();
    }

    /** Receives one row of the block that the reader holds. */
    public interface RowVisitor {
        void visit(BlockReader reader, int row, int rowInSegment);
    }

    /** Visits every row, whether or not it still counts. */
    public static void forEachRow(SegmentRef ref, RowVisitor visitor) {
        forEachRow(ref, 0, Integer.MAX_VALUE, visitor);
    }

    /** Visits the rows from {@code first} to {@code last}, and reads only their blocks. */
    public static void forEachRow(SegmentRef ref, int first, int last, RowVisitor visitor) {
        BlockReader reader = new BlockReader();
        try (SegmentFile file = SegmentFile.open(ref)) {
            for (SegmentFooter.Block block : file.readFooter().blocks()) {
                int from = Math.max(0, first - block.firstRow());
                int to = Math.min(block.rows() - 1, last - block.firstRow());
                if (from <= to) {
                    reader.readRecords(file, block);
                }
                for (int row = from; row <= to; row++) {
                    visitor.visit(reader, row, block.firstRow() + row);
                }
            }
        }
    }
}
