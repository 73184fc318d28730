package tollbook.batch;

import tollbook.call.CallBlock;

/**
 * How a job uses the machine. Neither figure changes a result.
 *
 * @param chunkRecords the most records that one worker rates between two commits
 */
public record Tuning(int threads, int chunkRecords) {
    /** A worker waits for the disk at each commit, so there are more of them than cores. */
    int ratingWorkers() {
        return threads == 1 ? 1 : threads + (threads + 1) / 2;
    }

    int blockRecords() {
        return Math.min(CallBlock.MOST_ROWS, chunkRecords);
    }

    int chunkBlocks() {
        return chunkRecords / blockRecords();
    }
}
