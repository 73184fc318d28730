package tollbook.store.history;

import java.nio.ByteBuffer;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.billing.usage.ChargeSource;
import tollbook.common.DirectIoReader;
import tollbook.common.DirectIoWriter;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.segment.BlockReader;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;
import tollbook.store.segment.StoredSegment;

/**
 * The stored segments that may hold calls of a period, as billing reads them.
 *
 * @param dictionaries loads a rating dictionary by its digest
 */
public record StoredPeriod(
        YearMonth period, List<StoredSegment> segments, Function<String, RatingDictionary> dictionaries)
        implements ChargeSource {

    @Override
    public int segmentCount() {
        return segments.size();
    }

    @Override
    public String dictionaryDigest(int segment) {
        return segments.get(segment).dictionaryDigest();
    }

    @Override
    public RatingDictionary loadDictionary(String digest) {
        return dictionaries.apply(digest);
    }

    @Override
    public ChargeSource.SegmentReader newReader(boolean withRecords) {
        BlockReader reader = new BlockReader();
        ByteBuffer recordsBuffer = withRecords ? DirectIoWriter.newBuffer() : null;
        return (segment, visitor) -> readCharges(segments.get(segment), reader, recordsBuffer, visitor);
    }

    private static void readCharges(
            StoredSegment segment,
            BlockReader reader,
            @Nullable ByteBuffer recordsBuffer,
            ChargeSource.BlockVisitor visitor) {
        BitSet excludedRows = segment.excludedRows();
        try (SegmentFile file = SegmentFile.open(segment.ref());
                DirectIoReader records = recordsBuffer == null
                        ? null
                        : new DirectIoReader(segment.ref().file(), recordsBuffer)) {
            for (SegmentFooter.Block block : file.readFooter().blocks()) {
                reader.readCharges(file, block);
                if (records != null) {
                    reader.readNumbers(file, block, records);
                }
                visitor.visit(reader.calls, reader.rated, excludedRows, block.firstRow());
            }
        }
    }
}
