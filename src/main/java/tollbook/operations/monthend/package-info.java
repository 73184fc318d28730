/**
 * Drafting, closing and reopening a month. {@code MonthEnd} stores a month's bill, with adjustments for the closed months
 * that have changed, and {@code DeepCheck} proves those adjustments. What a month allows is decided in
 * {@code tollbook.operations.books}, and the amounts are worked out in {@code tollbook.billing}.
 */
@NullMarked
package tollbook.operations.monthend;

import org.jspecify.annotations.NullMarked;
