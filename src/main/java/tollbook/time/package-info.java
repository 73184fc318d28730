/** Days, months, time zones and rate periods, as tables that the hot path can index. */
@NullMarked
package tollbook.time;

import org.jspecify.annotations.NullMarked;
