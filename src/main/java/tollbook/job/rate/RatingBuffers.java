package tollbook.job.rate;

import java.io.IOException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.parse.InputSpan;
import tollbook.cdr.parse.RecordReader;
import tollbook.job.support.JobTuning;
import tollbook.rating.CallRater;
import tollbook.rating.RatingCatalog;
import tollbook.rating.UnlistedCodeWarnings;
import tollbook.rating.result.RatedBlock;
import tollbook.store.segment.BlockEncoder;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.SegmentWriter;

/** The parser, rater, encoder and buffers of one rating thread. They are reused, so that a record allocates nothing. */
final class RatingBuffers {
    final RecordReader recordReader = new RecordReader();
    final SegmentWriter segmentWriter = new SegmentWriter();
    private final CallBlock calls;
    private final CallRater rater;
    private final BlockEncoder encoder;
    private final UnlistedCodeWarnings codeWarnings;

    /** A chunk is written before the next is read, so a ring with the blocks of one chunk is enough. */
    private final @Nullable EncodedBlock[] ring;

    private int nextInRing;

    RatingBuffers(
            RatingCatalog catalog, YearMonth firstKeptPeriod, JobTuning tuning, UnlistedCodeWarnings codeWarnings) {
        this.codeWarnings = codeWarnings;
        calls = new CallBlock(tuning.blockRecords());
        rater = new CallRater(catalog, calls, new RatedBlock(calls.capacity())).suspendingCallsBefore(firstKeptPeriod);
        encoder = new BlockEncoder(tuning.blockRecords());
        ring = new EncodedBlock[tuning.chunkBlocks()];
    }

    /** Parses, rates and encodes the next block. Returns null at the end of the record reader's byte range. */
    @Nullable
    EncodedBlock rateNextBlock() throws IOException {
        InputSpan span = recordReader.read(calls);
        if (span == null) {
            return null;
        }
        EncodedBlock block = ring[nextInRing];
        if (block == null) {
            block = new EncodedBlock(calls.capacity());
            ring[nextInRing] = block;
        }
        nextInRing = (nextInRing + 1) % ring.length;
        encoder.encode(calls, rater.rate(), span, block);
        codeWarnings.check(rater);
        return block;
    }
}
