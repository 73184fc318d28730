/** What operators ask for. */
@NullMarked
package tollbook.operations;

import org.jspecify.annotations.NullMarked;
