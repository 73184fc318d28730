/** The command line: options, messages, progress and exit statuses. */
@NullMarked
package tollbook.cli;

import org.jspecify.annotations.NullMarked;
