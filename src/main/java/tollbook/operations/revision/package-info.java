/** Rates stored records again, and holds anew those whose result changes. */
@NullMarked
package tollbook.operations.revision;

import org.jspecify.annotations.NullMarked;
