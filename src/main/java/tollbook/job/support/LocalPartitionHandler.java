package tollbook.job.support;

import java.util.Collection;
import java.util.concurrent.ExecutorService;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import tollbook.common.Parallel;

/** Runs a step's partitions on threads of this process. The threads end with the step, which frees their buffers. */
final class LocalPartitionHandler implements PartitionHandler {
    private final Step workerStep;
    private final JobTuning tuning;

    LocalPartitionHandler(Step workerStep, JobTuning tuning) {
        this.workerStep = workerStep;
        this.tuning = tuning;
    }

    @Override
    public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution manager) throws Exception {
        ExecutorService threads = Parallel.pool("rating", tuning.parallelPartitions());
        try {
            TaskExecutorPartitionHandler handler = new TaskExecutorPartitionHandler(workerStep, threads::execute);
            handler.setGridSize(tuning.threads());
            return handler.handle(splitter, manager);
        } finally {
            threads.shutdown();
        }
    }
}
