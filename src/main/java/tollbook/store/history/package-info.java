/** Reads the stored calls back, as they count at one moment. */
@NullMarked
package tollbook.store.history;

import org.jspecify.annotations.NullMarked;
