/**
 * Finds stored records a page at a time, and sums them up for an overview, without reading a whole month for each
 * question.
 *
 * <p>Start with {@link tollbook.operations.search.CallSearch}. A {@link tollbook.operations.search.SegmentSummary} is
 * made once for each segment. Summaries add up to a period's statistics and to the counts of suspense, and they let a
 * search skip segments. Nothing here keeps a cache: the caller decides how long to keep a summary.
 */
@NullMarked
package tollbook.operations.search;

import org.jspecify.annotations.NullMarked;
