package tollbook.job;

import java.io.IOException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.parse.InputSpan;
import tollbook.cdr.parse.RecordReader;
import tollbook.rating.CallRater;
import tollbook.rating.RatingCatalog;
import tollbook.rating.result.RatedBlock;
import tollbook.store.segment.BlockEncoder;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.SegmentWriter;

/** The buffers of one rating worker, which pass from lane to lane so that nothing is allocated as records go by. */
final class RatingBuffers {
    final RecordReader reader = new RecordReader();
    final SegmentWriter writer = new SegmentWriter();

    private final CallBlock calls;
    private final CallRater rater;
    private final BlockEncoder encoder;
    /** A chunk is written before the next is read, so a ring of one chunk's blocks is enough. */
    private final @Nullable EncodedBlock[] ring;

    private int next;

    RatingBuffers(RatingCatalog catalog, YearMonth keptFrom, JobTuning tuning) {
        calls = new CallBlock(tuning.blockRecords());
        rater = new CallRater(catalog, calls, new RatedBlock(calls.capacity())).suspendingCallsBefore(keptFrom);
        encoder = new BlockEncoder(tuning.blockRecords());
        ring = new EncodedBlock[tuning.chunkBlocks()];
    }

    /** Reads, rates and packs the reader's next block, all while it is in the cache. Null at the end of its range. */
    @Nullable
    EncodedBlock nextBlock() throws IOException {
        InputSpan span = reader.read(calls);
        if (span == null) {
            return null;
        }
        EncodedBlock block = ring[next];
        if (block == null) {
            block = new EncodedBlock(calls.capacity());
            ring[next] = block;
        }
        next = (next + 1) % ring.length;
        encoder.encode(calls, rater.rate(), span, block);
        return block;
    }
}
