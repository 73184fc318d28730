/** The bill of a period. */
@NullMarked
package tollbook.billing.period;

import org.jspecify.annotations.NullMarked;
