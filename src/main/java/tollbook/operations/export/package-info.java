/**
 * Writes stored calls as CSV or JSON Lines, for {@code tollbook export} and for the call detail of invoices. Read
 * {@link CallsExport} first. {@link CallFilter} chooses the calls, and the console's search uses it too.
 */
@NullMarked
package tollbook.operations.export;

import org.jspecify.annotations.NullMarked;
