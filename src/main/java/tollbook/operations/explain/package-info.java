/**
 * Explains, step by step, how a call is rated, for the commands {@code explain} and {@code quote}.
 *
 * <p>The call goes through the same rater as a job uses, with a trace switched on, so no pricing rule is repeated here.
 * Read {@code CallExplainer} first.
 */
@NullMarked
package tollbook.operations.explain;

import org.jspecify.annotations.NullMarked;
