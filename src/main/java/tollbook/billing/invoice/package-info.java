/** Invoice lines, and the CSV file in which a period's lines are kept. */
@NullMarked
package tollbook.billing.invoice;

import org.jspecify.annotations.NullMarked;
