/** Finds the stored records of each call that has several, and stores what {@code cdr.assembly} makes of them. */
@NullMarked
package tollbook.operations.assembly;

import org.jspecify.annotations.NullMarked;
