package tollbook.job.support;

import org.springframework.batch.core.partition.Partitioner;

/** A partitioner whose partitions worker processes can do. Their progress shows only in the database. */
public interface RemotePartitioner extends Partitioner {
    /** Reports what the workers have committed since the last call, or since the step was partitioned. */
    void reportCommittedWork();
}
