/** Telephone numbers, packed into a long. */
@NullMarked
package tollbook.common.phone;

import org.jspecify.annotations.NullMarked;
