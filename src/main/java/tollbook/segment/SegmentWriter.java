package tollbook.segment;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tollbook.support.ByteSink;
import tollbook.support.Bytes;
import tollbook.support.FileBytes;
import tollbook.support.UncachedStart;

/** Writes segment files. For one thread. */
public final class SegmentWriter {
    static final int MAGIC = Bytes.intAt(Bytes.utf8("TBSG"), 0);
    static final int VERSION = 2;
    static final int HEADER_BYTES = 8;

    private final KeySorter sorter = new KeySorter();
    private final ByteBuffer uncachedBuffer = UncachedStart.newBuffer();

    /** A segment that is safely on disk. */
    public record Written(SegmentRef ref, Footer footer) {}

    /** Writes and syncs the blocks, which must follow one another in one input file. They cannot be written twice. */
    public Written write(Path file, List<? extends EncodedBlock> blocks) {
        Footer footer = describe(blocks, sorter.sort(blocks));
        byte[] footerBytes = footer.toBytes();
        // The job reads the charges and the keys again, but not the records.
        UncachedStart.Content records = start -> {
            start.write(new ByteSink(HEADER_BYTES).putInt(MAGIC).putInt(VERSION).array(), HEADER_BYTES);
            for (EncodedBlock block : blocks) {
                start.write(block.bytes.array(), block.recordsLength);
            }
        };
        UncachedStart.writeDurably(file, uncachedBuffer, records, channel -> {
            for (EncodedBlock block : blocks) {
                FileBytes.write(channel, block.bytes.array(), block.recordsLength, block.chargesLength());
            }
            FileBytes.write(channel, sorter.keys().array(), sorter.keys().size());
            ByteSink tail = new ByteSink(footerBytes.length + Integer.BYTES)
                    .put(footerBytes)
                    .putInt(footerBytes.length);
            FileBytes.write(channel, tail.array(), tail.size());
        });
        return new Written(new SegmentRef(file, Bytes.checksum(footerBytes, 0, footerBytes.length)), footer);
    }

    private static Footer describe(List<? extends EncodedBlock> blocks, BucketTable buckets) {
        List<Footer.Block> entries = new ArrayList<>();
        Extent extent = new Extent();
        long recordsOffset = HEADER_BYTES;
        long chargesOffset = HEADER_BYTES
                + blocks.stream().mapToLong(block -> block.recordsLength).sum();
        int firstRow = 0;
        for (EncodedBlock block : blocks) {
            entries.add(new Footer.Block(
                    block.span,
                    firstRow,
                    block.rows,
                    new Footer.Section(recordsOffset, block.recordsLength, block.recordsChecksum),
                    new Footer.Section(chargesOffset, block.chargesLength(), block.chargesChecksum)));
            extent.addAll(block.extent);
            recordsOffset += block.recordsLength;
            chargesOffset += block.chargesLength();
            firstRow += block.rows;
        }
        return new Footer(entries, chargesOffset, buckets, extent);
    }
}
