/**
 * Drafting and closing a month. {@code MonthEnd} stores a month's bill, with adjustments for the closed months that have
 * changed. {@code PeriodPreconditions} refuses a request that the state of its month does not allow. The amounts
 * themselves are worked out in {@code tollbook.billing}.
 */
@NullMarked
package tollbook.operations.monthend;

import org.jspecify.annotations.NullMarked;
