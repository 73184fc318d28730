/** Tells people how a call was rated, by running it through the batch's own rater with a trace switched on. */
@NullMarked
package tollbook.operations.explain;

import org.jspecify.annotations.NullMarked;
