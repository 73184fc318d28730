/**
 * What operators ask for, as plain Java that the jobs, the command line and the console all call.
 *
 * <ul>
 *   <li>{@code intake}: finds the files to rate, and recognizes files that were rated before.
 *   <li>{@code suspense}: selects the records that could not be rated, and gives each cause's remedy.
 *   <li>{@code revision}: rates stored records again, or writes them off.
 *   <li>{@code monthend}: drafts a month's bill and closes the month.
 *   <li>{@code document}: writes invoices as PDF and HTML.
 *   <li>{@code export}: writes calls as CSV, and converts an export to JSON Lines.
 *   <li>{@code explain}: shows step by step how a stored or imagined call is priced.
 *   <li>{@code search}: finds stored records a page at a time, and sums them up by day and by cause of suspense.
 *   <li>{@code preview}: forecasts what rating would make of a file, and proposes its source.
 *   <li>{@code report}: reconciliation, what-if comparisons, and the status of jobs.
 *   <li>{@code backup}: backs up, restores and purges a data folder.
 * </ul>
 *
 * <p>{@code Auditor} writes a job's entries in the audit log.
 *
 * <p>May use: common, cdr, config, rating, billing, store.
 */
@NullMarked
package tollbook.operations;

import org.jspecify.annotations.NullMarked;
