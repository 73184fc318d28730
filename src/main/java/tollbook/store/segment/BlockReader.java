package tollbook.store.segment;

import tollbook.cdr.call.CallBlock;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.DirectIoReader;
import tollbook.rating.result.RatedBlock;

/** Unpacks stored blocks. Each read overwrites the columns of the block before. Not thread-safe. */
public final class BlockReader {
    public final CallBlock calls = new CallBlock(CallBlock.MAX_ROWS);
    public final RatedBlock rated = new RatedBlock(CallBlock.MAX_ROWS);

    private final ByteSink recordBytes = new ByteSink(0);
    private final ByteSink chargeBytes = new ByteSink(0);
    private final ByteSink partBytes = new ByteSink(0);
    private final long[] scratch = new long[CallBlock.MAX_ROWS];

    /** Fills all of {@link #calls}, and the columns of {@link #rated} that have a value for each row. */
    public void readRecords(SegmentFile file, SegmentFooter.Block block) {
        BlockCodec.readRecords(
                file.readSection(block.records(), recordBytes), file.version(), block.rows(), calls, rated, scratch);
    }

    /** Like {@link #readRecords}, but leaves out the text, such as call ids. */
    public void readNumbers(SegmentFile file, SegmentFooter.Block block, DirectIoReader direct) {
        BlockCodec.readNumbers(file.readSection(block.records(), recordBytes, direct), block.rows(), calls, rated);
    }

    /** Fills only the charges of {@link #rated}. */
    public void readCharges(SegmentFile file, SegmentFooter.Block block) {
        BlockCodec.readCharges(file.readSection(block.charges(), chargeBytes), rated);
    }

    /** Fills the two key columns of {@code calls.parts}, and returns false if the block has no parts. */
    public boolean readPartKeys(SegmentFile file, SegmentFooter footer, int block) {
        if (!footer.parts().hasParts(block)) {
            return false;
        }
        BlockCodec.readColumns(
                file.readSection(footer.parts().keys().get(block), partBytes),
                calls.parts.keys(),
                footer.blocks().get(block).rows());
        return true;
    }

    /** Fills all of {@code calls.parts}. Call it after {@link #readRecords}, if at all. */
    public void readParts(SegmentFile file, SegmentFooter footer, int block) {
        calls.hasParts = readPartKeys(file, footer, block);
        if (calls.hasParts) {
            int count = footer.blocks().get(block).rows();
            ByteSource facts = file.readSection(footer.parts().facts().get(block), partBytes);
            BlockCodec.readColumns(facts, calls.parts.facts(), count);
            readSuppliersOfParts(file, facts, count);
        }
    }

    /** Fills {@code calls.parts} for only {@code rows[0, chosen)}, which is much faster if they are few. */
    public void readPartsOfRows(SegmentFile file, SegmentFooter footer, int block, int[] rows, int chosen) {
        calls.hasParts = footer.parts().hasParts(block);
        if (calls.hasParts) {
            int count = footer.blocks().get(block).rows();
            ByteSource keys = file.readSection(footer.parts().keys().get(block), partBytes);
            for (long[] column : calls.parts.keys()) {
                ColumnCodec.readRows(keys, column, count, rows, chosen);
            }
            ByteSource facts = file.readSection(footer.parts().facts().get(block), partBytes);
            for (long[] column : calls.parts.facts()) {
                ColumnCodec.readRows(facts, column, count, rows, chosen);
            }
            readSuppliersOfParts(file, facts, count);
        }
    }

    private void readSuppliersOfParts(SegmentFile file, ByteSource facts, int count) {
        if (file.hasSuppliers()) {
            ColumnCodec.read(facts, calls.parts.supplier, count);
        } else {
            calls.parts.supplier.clear();
        }
    }
}
