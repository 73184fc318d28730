/** The Spring Batch jobs that drive rating and billing, and what starts, restarts and stops them. */
@NullMarked
package tollbook.job;

import org.jspecify.annotations.NullMarked;
