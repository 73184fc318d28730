package tollbook.store.segment;

import java.util.List;
import tollbook.cdr.parse.InputSpan;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;

/**
 * A segment's table of contents. It holds the checksum of every other part of the file, and the database holds the
 * checksum of the footer.
 *
 * @param keysOffset where the duplicate keys start in the file, just after the last block's charges
 * @param rowsWithNoCost lets a job count such calls without reading the records
 */
public record SegmentFooter(
        List<Block> blocks,
        long keysOffset,
        BucketTable buckets,
        RecordSummary summary,
        RowSet rowsWithNoCost,
        PartIndex parts) {
    /**
     * Where one block is stored.
     *
     * @param span the bytes of the input file that the block was read from
     * @param firstRow the row number, within the segment, of the block's first record
     */
    public record Block(InputSpan span, int firstRow, int rows, Section records, Section charges) {}

    /** The position, length and CRC-32C of one part of the file. */
    public record Section(long offset, int length, int checksum) {
        void write(ByteSink out) {
            out.putLong(offset).putInt(length).putInt(checksum);
        }

        static Section read(ByteSource in) {
            return new Section(in.readLong(), in.readInt(), in.readInt());
        }
    }

    byte[] toBytes() {
        ByteSink out = new ByteSink(1024).putInt(blocks.size());
        for (Block block : blocks) {
            InputSpan span = block.span;
            out.putLong(span.start())
                    .putLong(span.end())
                    .putInt(span.lineFeeds())
                    .putInt(span.checksum());
            out.putInt(block.firstRow).putInt(block.rows);
            block.records.write(out);
            block.charges.write(out);
        }
        out.putLong(keysOffset);
        buckets.write(out);
        summary.write(out);
        out.putInt(SegmentWriter.VERSION);
        rowsWithNoCost.write(out);
        if (!parts.keys().isEmpty()) {
            parts.write(out);
        }
        return out.toArray();
    }

    static SegmentFooter read(ByteSource in) {
        List<Block> blocks = in.readList(() -> new Block(
                new InputSpan(in.readLong(), in.readLong(), in.readInt(), in.readInt()),
                in.readInt(),
                in.readInt(),
                Section.read(in),
                Section.read(in)));
        return new SegmentFooter(
                blocks, in.readLong(), BucketTable.read(in), RecordSummary.read(in), RowSet.NONE, PartIndex.NONE);
    }

    SegmentFooter withParts(PartIndex index) {
        return new SegmentFooter(blocks, keysOffset, buckets, summary, rowsWithNoCost, index);
    }

    SegmentFooter withNoCostIn(RowSet rows) {
        return new SegmentFooter(blocks, keysOffset, buckets, summary, rows, parts);
    }
}
