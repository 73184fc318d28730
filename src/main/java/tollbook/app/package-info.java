/** The command line and the console. */
@NullMarked
package tollbook.app;

import org.jspecify.annotations.NullMarked;
