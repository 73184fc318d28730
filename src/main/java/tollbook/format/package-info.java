/** How each switch lays out its records, as data. */
@NullMarked
package tollbook.format;

import org.jspecify.annotations.NullMarked;
