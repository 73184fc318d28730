/** Decides which files a run takes on, and how they are shared among its threads. */
@NullMarked
package tollbook.operations.intake;

import org.jspecify.annotations.NullMarked;
