/** Builds the numbering tables from the industry's files. */
@NullMarked
package tollbook.config.importing;

import org.jspecify.annotations.NullMarked;
