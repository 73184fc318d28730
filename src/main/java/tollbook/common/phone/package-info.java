/**
 * Telephone numbers, each packed into a {@code long} so that rating compares and looks them up without allocating. Read
 * {@link tollbook.common.phone.PhoneNumber} first for the encoding. {@link tollbook.common.phone.NumberParser} reads
 * the forms that switches write.
 */
@NullMarked
package tollbook.common.phone;

import org.jspecify.annotations.NullMarked;
