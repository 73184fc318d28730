/** Why records were suspended, and which of them an operator means. */
@NullMarked
package tollbook.operations.suspense;

import org.jspecify.annotations.NullMarked;
