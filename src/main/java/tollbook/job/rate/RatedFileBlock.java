package tollbook.job.rate;

import tollbook.store.segment.EncodedBlock;

/** The item of the rate step: up to 2,048 consecutive records of one file, rated and encoded for storage. */
record RatedFileBlock(long fileId, EncodedBlock block) {
    /** Whether this block begins in the same file, at the byte where the other ends. */
    boolean follows(RatedFileBlock other) {
        return fileId == other.fileId
                && block.span().start() == other.block.span().end();
    }
}
