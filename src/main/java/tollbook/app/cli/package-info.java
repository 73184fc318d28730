/** The command line: options, messages, progress and exit statuses. */
@NullMarked
package tollbook.app.cli;

import org.jspecify.annotations.NullMarked;
