package tollbook.billing.usage;

import java.time.YearMonth;
import java.util.BitSet;
import tollbook.cdr.call.CallBlock;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDictionary;

/**
 * The rated charges that may belong to a period. They come in segments, which different threads can read at once, and
 * each segment comes in blocks of calls. The store implements this interface, so that billing need not know its files.
 */
public interface ChargeSource {
    YearMonth period();

    int segmentCount();

    /** Identifies the dictionary that a segment's payer and meter indexes refer to. Segments count from 0. */
    String dictionaryDigest(int segment);

    RatingDictionary loadDictionary(String digest);

    /** A reader for one thread. It reads the records' numbers and results only if it is asked to. */
    SegmentReader newReader(boolean withRecords);

    /** Reads one segment after another, and may use the same buffers for each. */
    interface SegmentReader {
        void forEachBlock(int segment, BlockVisitor visitor);
    }

    /** Receives the charges of one block at a time. */
    interface BlockVisitor {
        /**
         * Takes one block's charges.
         *
         * @param block the visitor may overwrite it
         * @param excludedRows the segment's rows that are not to be billed, such as duplicates
         * @param firstRow the row of the segment at which the block starts
         */
        void visit(CallBlock calls, RatedBlock block, BitSet excludedRows, int firstRow);
    }
}
