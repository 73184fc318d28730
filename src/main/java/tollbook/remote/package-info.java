/** Partitions of a job, handed to workers on other machines. */
@NullMarked
package tollbook.remote;

import org.jspecify.annotations.NullMarked;
