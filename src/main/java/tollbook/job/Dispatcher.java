package tollbook.job;

import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;

/** Has other processes do a step's partitions. */
public interface Dispatcher {
    /** A step of a run, whose partitions a {@link PartitionRunner} can do. */
    record Assignment(JobContext context, JobRepository repository, long runId, String step, Runnable showProgress) {}

    PartitionHandler handlerFor(Assignment assignment);
}
