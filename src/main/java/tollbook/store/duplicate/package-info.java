/**
 * Finds duplicates: records that were already read, in any file of any run.
 *
 * <p>Only the keys at the end of each segment are read, not the records. Read {@code DuplicateFinder} first.
 * {@code OrphanFinder} finds the duplicates that must be brought back.
 * {@code BucketRange} and {@code DuplicateFindings} let remote workers share the search.
 */
@NullMarked
package tollbook.store.duplicate;

import org.jspecify.annotations.NullMarked;
