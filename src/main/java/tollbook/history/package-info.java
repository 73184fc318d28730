/** Reads the stored calls back, as they count at one moment. */
@NullMarked
package tollbook.history;

import org.jspecify.annotations.NullMarked;
