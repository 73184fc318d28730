package tollbook.store.segment;

import tollbook.cdr.call.CallBlock;
import tollbook.common.ByteSink;
import tollbook.rating.result.RatedBlock;

/** Unpacks stored blocks. Each read overwrites the columns of the block before. Not thread-safe. */
public final class BlockReader {
    public final CallBlock calls = new CallBlock(CallBlock.MAX_ROWS);
    public final RatedBlock rated = new RatedBlock(CallBlock.MAX_ROWS);

    private final ByteSink recordBytes = new ByteSink(0);
    private final ByteSink chargeBytes = new ByteSink(0);
    private final long[] scratch = new long[CallBlock.MAX_ROWS];

    /** Fills all of {@link #calls}, and the columns of {@link #rated} that have a value for each row. */
    public void readRecords(SegmentFile file, SegmentFooter.Block block) {
        BlockCodec.readRecords(
                file.readSection(block.records(), recordBytes), file.version(), block.rows(), calls, rated, scratch);
    }

    /** Fills only the charges of {@link #rated}. */
    public void readCharges(SegmentFile file, SegmentFooter.Block block) {
        BlockCodec.readCharges(file.readSection(block.charges(), chargeBytes), rated);
    }
}
