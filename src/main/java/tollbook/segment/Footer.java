package tollbook.segment;

import java.util.List;
import tollbook.cdr.InputSpan;
import tollbook.support.ByteSink;
import tollbook.support.ByteSource;

/**
 * A segment's table of contents, which holds the checksum of every other part.
 *
 * @param keysOffset where the keys start, just after the last block
 */
public record Footer(List<Block> blocks, long keysOffset, BucketTable buckets, Extent extent) {
    /**
     * One block: its records at {@code offset}, then its charges.
     *
     * @param firstRow the row in the segment of the block's first record
     */
    public record Block(InputSpan span, int firstRow, int rows, long offset, Section records, Section charges) {}

    /** The length and CRC-32C of a run of bytes. */
    public record Section(int length, int checksum) {}

    byte[] toBytes() {
        ByteSink out = new ByteSink(1024).putInt(blocks.size());
        for (Block block : blocks) {
            InputSpan span = block.span;
            out.putLong(span.start())
                    .putLong(span.end())
                    .putInt(span.lineFeeds())
                    .putInt(span.checksum());
            out.putInt(block.firstRow).putInt(block.rows).putLong(block.offset);
            out.putInt(block.records.length).putInt(block.records.checksum);
            out.putInt(block.charges.length).putInt(block.charges.checksum);
        }
        out.putLong(keysOffset);
        buckets.write(out);
        extent.write(out);
        return out.toArray();
    }

    static Footer read(ByteSource in) {
        List<Block> blocks = in.readList(() -> new Block(
                new InputSpan(in.readLong(), in.readLong(), in.readInt(), in.readInt()),
                in.readInt(),
                in.readInt(),
                in.readLong(),
                new Section(in.readInt(), in.readInt()),
                new Section(in.readInt(), in.readInt())));
        return new Footer(blocks, in.readLong(), BucketTable.read(in), Extent.read(in));
    }
}
