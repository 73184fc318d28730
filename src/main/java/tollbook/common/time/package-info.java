/**
 * Days, months, time zones and rate periods. Rating asks about these for every call, so they are plain numbers and
 * precomputed tables instead of {@code java.time} objects. Read {@link tollbook.common.time.Days} first.
 */
@NullMarked
package tollbook.common.time;

import org.jspecify.annotations.NullMarked;
