package tollbook.job.support;

import tollbook.cdr.call.CallBlock;

/**
 * How a job uses the machine. None of these numbers changes a result.
 *
 * @param threads how many cores to use
 * @param chunkRecords the most records that one rating thread rates between two commits
 * @param parallelPartitions how many partitions are rated at once
 */
public record JobTuning(int threads, int chunkRecords, int parallelPartitions) {
    /** What a record takes in a rating thread's buffers until its chunk is written. */
    private static final int BUFFERED_BYTES_PER_RECORD = 110;

    /** Shortens the chunks, if need be, so that the buffers of all partitions take at most a third of the heap. */
    public static JobTuning forHeap(long heapBytes, int threads, int chunkRecords) {
        int partitions = partitionsFor(threads);
        long fittingRecords = heapBytes / 3 / partitions / BUFFERED_BYTES_PER_RECORD;
        return new JobTuning(
                threads, (int) Math.min(chunkRecords, Math.max(CallBlock.MAX_ROWS, fittingRecords)), partitions);
    }

    /** For a job that remote workers rate: the manager's own cores then say nothing about the number of partitions. */
    public JobTuning withParallelPartitions(int partitions) {
        return new JobTuning(threads, chunkRecords, partitions);
    }

    /** A partition waits for the disk at each commit, so there are half as many again as cores: 3 for 2 cores. */
    private static int partitionsFor(int threads) {
        return threads == 1 ? 1 : threads + (threads + 1) / 2;
    }

    /** The records in a block, which is one item of the rate step. */
    public int blockRecords() {
        return Math.min(CallBlock.MAX_ROWS, chunkRecords);
    }

    /** The blocks in a chunk, which is the rate step's commit interval. */
    public int chunkBlocks() {
        return chunkRecords / blockRecords();
    }
}
