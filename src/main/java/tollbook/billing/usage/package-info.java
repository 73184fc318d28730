/** Usage charges and allowances. */
@NullMarked
package tollbook.billing.usage;

import org.jspecify.annotations.NullMarked;
