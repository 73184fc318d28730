/** Exact money. */
@NullMarked
package tollbook.money;

import org.jspecify.annotations.NullMarked;
