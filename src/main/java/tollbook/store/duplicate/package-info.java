/** Finds the records that were seen before, in any file of any run. */
@NullMarked
package tollbook.store.duplicate;

import org.jspecify.annotations.NullMarked;
