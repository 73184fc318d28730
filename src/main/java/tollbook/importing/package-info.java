/** Builds the numbering tables from the industry's files. */
@NullMarked
package tollbook.importing;

import org.jspecify.annotations.NullMarked;
