/**
 * The {@code rate} step, which reads switch files, rates their calls and stores them as segments. Read {@code RateStep}
 * first. The rules of rating are in {@code tollbook.rating}.
 */
@NullMarked
package tollbook.job.rate;

import org.jspecify.annotations.NullMarked;
