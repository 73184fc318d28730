/**
 * Reads stored calls back, for billing, exports, suspense and reports.
 *
 * <p>It joins the database's list of segments to the segment files, marks the duplicates, and leaves out the rows that
 * later runs have replaced. Read {@code StoredCalls} first, then {@code StoredBlock}.
 */
@NullMarked
package tollbook.store.history;

import org.jspecify.annotations.NullMarked;
