/** The web console. */
@NullMarked
package tollbook.console;

import org.jspecify.annotations.NullMarked;
