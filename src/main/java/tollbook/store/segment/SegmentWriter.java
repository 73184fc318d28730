package tollbook.store.segment;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.DirectIoWriter;
import tollbook.common.DurableFiles;

/**
 * Writes segment files. In order, a file has a header, the records of every block, the charges of every block, the
 * duplicate keys, any parts of calls, the footer and the footer's length. Not thread-safe.
 */
public final class SegmentWriter {
    static final int MAGIC = Bytes.intAt(Bytes.utf8("TBSG"), 0);
    static final int VERSION = 5;
    static final int HEADER_BYTES = 8;

    private final KeySorter sorter = new KeySorter();
    private final ByteBuffer uncachedBuffer = DirectIoWriter.newBuffer();

    /**
     * A segment that has been written and synced, but that the database may not list yet.
     *
     * @param endsMidLine whether no line feed follows the last record, which may therefore be cut short
     */
    public record WrittenSegment(SegmentRef ref, SegmentFooter footer, boolean endsMidLine) {}

    /**
     * Writes the blocks as one segment, and syncs the file. The blocks must follow one another in one input file. A
     * block can be written only once, because sorting its keys overwrites its buckets.
     */
    public WrittenSegment write(Path file, List<? extends EncodedBlock> blocks) {
        SegmentFooter calls = buildFooter(blocks, sorter.sort(blocks));
        SegmentFooter footer = calls.withParts(
                indexParts(blocks, calls.keysOffset() + sorter.keys().size()));
        byte[] footerBytes = footer.toBytes();
        // The job reads the charges and the keys again, but not the records. So the records bypass the page cache.
        DirectIoWriter.HeadWriter records = head -> {
            head.write(new ByteSink(HEADER_BYTES).putInt(MAGIC).putInt(VERSION).array(), HEADER_BYTES);
            for (EncodedBlock block : blocks) {
                head.write(block.bytes.array(), block.recordsLength);
            }
        };
        DirectIoWriter.writeDurably(file, uncachedBuffer, records, channel -> {
            for (EncodedBlock block : blocks) {
                DurableFiles.write(channel, block.bytes.array(), block.recordsLength, block.chargesLength());
            }
            DurableFiles.write(channel, sorter.keys().array(), sorter.keys().size());
            for (EncodedBlock block : footer.parts().keys().isEmpty() ? List.<EncodedBlock>of() : blocks) {
                DurableFiles.write(channel, block.partKeys.array(), block.partKeys.size());
                DurableFiles.write(channel, block.partFacts.array(), block.partFacts.size());
            }
            ByteSink tail = new ByteSink(footerBytes.length + Integer.BYTES)
                    .put(footerBytes)
                    .putInt(footerBytes.length);
            DurableFiles.write(channel, tail.array(), tail.size());
        });
        return new WrittenSegment(
                new SegmentRef(file, Bytes.crc32c(footerBytes, 0, footerBytes.length)),
                footer,
                !blocks.isEmpty() && blocks.get(blocks.size() - 1).endsMidLine);
    }

    private static SegmentFooter buildFooter(List<? extends EncodedBlock> blocks, BucketTable buckets) {
        List<SegmentFooter.Block> entries = new ArrayList<>();
        RecordSummary summary = new RecordSummary();
        long recordsOffset = HEADER_BYTES;
        long chargesOffset = HEADER_BYTES
                + blocks.stream().mapToLong(block -> block.recordsLength).sum();
        int firstRow = 0;
        BitSet rowsWithNoCost = new BitSet();
        for (EncodedBlock block : blocks) {
            entries.add(new SegmentFooter.Block(
                    block.span,
                    firstRow,
                    block.rows,
                    new SegmentFooter.Section(recordsOffset, block.recordsLength, block.recordsChecksum),
                    new SegmentFooter.Section(chargesOffset, block.chargesLength(), block.chargesChecksum)));
            summary.addAll(block.summary);
            for (int row = block.rowsWithNoCost.nextSetBit(0);
                    row >= 0;
                    row = block.rowsWithNoCost.nextSetBit(row + 1)) {
                rowsWithNoCost.set(firstRow + row);
            }
            recordsOffset += block.recordsLength;
            chargesOffset += block.chargesLength();
            firstRow += block.rows;
        }
        return new SegmentFooter(entries, chargesOffset, buckets, summary, RowSet.of(rowsWithNoCost), PartIndex.NONE);
    }

    private static PartIndex indexParts(List<? extends EncodedBlock> blocks, long firstOffset) {
        List<SegmentFooter.Section> keys = new ArrayList<>();
        List<SegmentFooter.Section> facts = new ArrayList<>();
        long offset = firstOffset;
        long firstMillis = Long.MAX_VALUE;
        long lastMillis = 0;
        for (EncodedBlock block : blocks) {
            keys.add(sectionOf(block.partKeys, offset));
            facts.add(sectionOf(block.partFacts, offset + block.partKeys.size()));
            offset += block.partKeys.size() + block.partFacts.size();
            firstMillis = Math.min(firstMillis, block.firstPartMillis);
            lastMillis = Math.max(lastMillis, block.lastPartMillis);
        }
        return offset == firstOffset
                ? PartIndex.NONE
                : new PartIndex(PartIndex.minuteOf(firstMillis), PartIndex.minuteOf(lastMillis), keys, facts);
    }

    private static SegmentFooter.Section sectionOf(ByteSink bytes, long offset) {
        return new SegmentFooter.Section(offset, bytes.size(), Bytes.crc32c(bytes.array(), 0, bytes.size()));
    }
}
