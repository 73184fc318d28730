/** How each switch lays out its records, as data. */
@NullMarked
package tollbook.cdr.format;

import org.jspecify.annotations.NullMarked;
