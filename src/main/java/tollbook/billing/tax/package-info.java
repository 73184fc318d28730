/** Taxes and fees. */
@NullMarked
package tollbook.billing.tax;

import org.jspecify.annotations.NullMarked;
