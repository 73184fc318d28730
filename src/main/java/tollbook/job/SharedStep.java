package tollbook.job;

import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.step.Step;

/** A step whose partitions other processes can do. */
interface SharedStep extends Step, Partitioner {
    /** Tells the watcher what they have committed since this was last called, or since the step was partitioned. */
    void showProgress();
}
