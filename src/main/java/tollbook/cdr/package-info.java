/** From a switch's file to blocks of calls. */
@NullMarked
package tollbook.cdr;

import org.jspecify.annotations.NullMarked;
