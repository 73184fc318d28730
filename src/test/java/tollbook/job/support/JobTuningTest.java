package tollbook.job.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sizes of chunks and thread pools. */
class JobTuningTest {
    private static final long GIBIBYTE = 1L << 30;

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "3, 5", "8, 12"})
    void thereAreHalfAsManyPartitionsAgainAsCores(int threads, int partitions) {
        assertThat(JobTuning.forHeap(GIBIBYTE, threads, 1000).parallelPartitions())
                .isEqualTo(partitions);
    }

    @Test
    void aSmallHeapShortensTheChunks() {
        // A third of 99 MB, shared by 3 partitions, at 110 bytes a record.
        assertThat(JobTuning.forHeap(99_000_000, 2, 262_144).chunkRecords()).isEqualTo(100_000);
        assertThat(JobTuning.forHeap(GIBIBYTE, 2, 262_144).chunkRecords()).isEqualTo(262_144);
        assertThat(JobTuning.forHeap(1000, 2, 262_144).chunkRecords())
                .as("never less than a block")
                .isEqualTo(2048);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "400, 400, 1", "5000, 2048, 2", "262144, 2048, 128"})
    void aChunkIsWholeBlocksAndNoLongerThanAsked(int chunkRecords, int blockRecords, int chunkBlocks) {
        JobTuning tuning = new JobTuning(2, chunkRecords, 3);
        assertThat(tuning.blockRecords()).isEqualTo(blockRecords);
        assertThat(tuning.chunkBlocks()).isEqualTo(chunkBlocks);
    }
}
