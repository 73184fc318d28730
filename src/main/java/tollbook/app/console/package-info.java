/** The web console. */
@NullMarked
package tollbook.app.console;

import org.jspecify.annotations.NullMarked;
