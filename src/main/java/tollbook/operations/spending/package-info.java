/** Finds the accounts whose calls cost unusually much on a day, which may be fraud. Read {@link SpendingCheck} first. */
@NullMarked
package tollbook.operations.spending;

import org.jspecify.annotations.NullMarked;
