/**
 * The {@code duplicates} step, which marks a run's repeated records and then makes the run's calls count; and the
 * {@code compare} step, in which workers do the search for it. Read {@code DuplicatesStep} first.
 */
@NullMarked
package tollbook.job.duplicates;

import org.jspecify.annotations.NullMarked;
