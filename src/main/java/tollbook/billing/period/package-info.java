/**
 * Bills a whole period. Read {@link PeriodBiller} first. It adds up the period's usage, has {@link AccountBiller} make
 * each account's lines, and writes the lines to a file. {@link Corrections} then adds what has changed in closed months.
 * Closing a month is not done here, but in {@code operations.monthend}.
 */
@NullMarked
package tollbook.billing.period;

import org.jspecify.annotations.NullMarked;
