/** The {@code assemble} step. */
@NullMarked
package tollbook.job.assemble;

import org.jspecify.annotations.NullMarked;
