/** Prices a month of switched access: the PIU and PVU split, then each element. */
@NullMarked
package tollbook.billing.access;

import org.jspecify.annotations.NullMarked;
