package tollbook.job.support;

import java.util.function.Function;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/**
 * The worker step of a partitioned step. It builds a new step for each partition, so that each has its own reader and
 * writer. Spring Batch's {@code @StepScope} does the same with proxies, which would have to be made at every start.
 */
public final class PerPartitionStep implements Step {
    private final String name;
    private final Function<ExecutionContext, Step> stepOfPartition;

    /** @param stepOfPartition is given the context that the partitioner made for the partition */
    public PerPartitionStep(String name, Function<ExecutionContext, Step> stepOfPartition) {
        this.name = name;
        this.stepOfPartition = stepOfPartition;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        stepOfPartition.apply(execution.getExecutionContext()).execute(execution);
    }
}
