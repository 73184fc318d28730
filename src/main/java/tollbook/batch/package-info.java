/** The Spring Batch jobs that drive rating and billing, and what starts, restarts and stops them. */
@NullMarked
package tollbook.batch;

import org.jspecify.annotations.NullMarked;
