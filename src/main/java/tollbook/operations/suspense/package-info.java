/**
 * Suspense: the records that could not be rated, and that wait for an operator to mend the cause or write them off.
 *
 * <p>Read {@code SuspenseCause} first: it says why a record was suspended and what to do. {@code SuspenseSelection}
 * chooses records, {@code SuspenseBacklog} sums them by cause, and {@code SuspendedRecord} lists them.
 */
@NullMarked
package tollbook.operations.suspense;

import org.jspecify.annotations.NullMarked;
