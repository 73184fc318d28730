/** Reads stored records back, and writes them as CSV. */
@NullMarked
package tollbook.export;

import org.jspecify.annotations.NullMarked;
