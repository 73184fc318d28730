/** Exact money. */
@NullMarked
package tollbook.common.money;

import org.jspecify.annotations.NullMarked;
