/**
 * What all the steps share: the Spring context ({@code BatchRuntime}), the three shapes of step ({@code BatchBuilders}),
 * the signal to stop, and the sizes of chunks and thread pools.
 */
@NullMarked
package tollbook.job.support;

import org.jspecify.annotations.NullMarked;
