/**
 * Remote partitioning. The process that runs the job, the <em>manager</em>, sends a request for each partition through
 * a message broker ({@code RemotePartitionHandler}). A <em>worker</em> process ({@code WorkerNode}) claims the partition
 * in the shared database, and runs the same step as the manager would have.
 */
@NullMarked
package tollbook.job.remote;

import org.jspecify.annotations.NullMarked;
