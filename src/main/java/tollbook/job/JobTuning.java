package tollbook.job;

import tollbook.cdr.call.CallBlock;

/**
 * How a job uses the machine. No figure changes a result.
 *
 * @param chunkRecords the most records that one worker rates between two commits
 * @param ratingWorkers how many lanes are rated at once
 */
public record JobTuning(int threads, int chunkRecords, int ratingWorkers) {
    /** What a record takes in a worker's buffers until its chunk is written. */
    private static final int BUFFERED_BYTES_PER_RECORD = 110;

    /** Shortens the chunks, where need be, so that all the workers' buffers take a third of the heap at most. */
    public static JobTuning within(long heapBytes, int threads, int chunkRecords) {
        long fitting = heapBytes / 3 / workersFor(threads) / BUFFERED_BYTES_PER_RECORD;
        return new JobTuning(
                threads, (int) Math.min(chunkRecords, Math.max(CallBlock.MAX_ROWS, fitting)), workersFor(threads));
    }

    /** For a job whose lanes are rated elsewhere, so that its own cores say nothing of their number. */
    public JobTuning withRatingWorkers(int workers) {
        return new JobTuning(threads, chunkRecords, workers);
    }

    /** A worker waits for the disk at each commit, so there are more of them than cores. */
    private static int workersFor(int threads) {
        return threads == 1 ? 1 : threads + (threads + 1) / 2;
    }

    int blockRecords() {
        return Math.min(CallBlock.MAX_ROWS, chunkRecords);
    }

    int chunkBlocks() {
        return chunkRecords / blockRecords();
    }
}
