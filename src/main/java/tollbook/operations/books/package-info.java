/**
 * Which facts apply to each month, and what each month allows. The law of the books is that a month's closed lines plus
 * all adjustments to it equal what one clean run would bill from today's facts.
 *
 * <p>{@code MonthRules} says what may be done to a month. {@code Books} gives the configuration for a month: today's,
 * except that a row with no date reaches back no further than the last closed month. {@code Refresh} finds the stored calls
 * whose facts have changed since they were rated.
 */
@NullMarked
package tollbook.operations.books;

import org.jspecify.annotations.NullMarked;
