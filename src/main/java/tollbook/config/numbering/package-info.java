/** Telephone numbers, the places they belong to, and the distances and jurisdictions between them. */
@NullMarked
package tollbook.config.numbering;

import org.jspecify.annotations.NullMarked;
