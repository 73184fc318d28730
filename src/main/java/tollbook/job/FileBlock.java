package tollbook.job;

import tollbook.store.segment.EncodedBlock;

/** The item of the rating step: some thousands of records of one file, rated and packed. */
record FileBlock(long fileId, EncodedBlock block) {}
