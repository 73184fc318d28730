/** Partitions of a job, handed to workers on other machines. */
@NullMarked
package tollbook.job.remote;

import org.jspecify.annotations.NullMarked;
