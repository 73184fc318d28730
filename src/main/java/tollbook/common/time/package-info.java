/** Days, months, time zones and rate periods, as tables that the hot path can index. */
@NullMarked
package tollbook.common.time;

import org.jspecify.annotations.NullMarked;
