/**
 * Exact money. An amount is a {@code long}, never floating point. {@link tollbook.common.money.Money} defines its unit,
 * and rounds and formats amounts.
 */
@NullMarked
package tollbook.common.money;

import org.jspecify.annotations.NullMarked;
