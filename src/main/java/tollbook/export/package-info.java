/** Writes stored records as CSV. */
@NullMarked
package tollbook.export;

import org.jspecify.annotations.NullMarked;
