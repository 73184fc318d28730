/** Reads stored records back, and writes them as CSV. */
@NullMarked
package tollbook.operations.export;

import org.jspecify.annotations.NullMarked;
