/**
 * Puts together the calls that a switch writes as several records. {@link tollbook.cdr.assembly.CallGroup} finds the
 * records of a call, and a class of rules for each way of writing says which of them is billed. There is no I/O here.
 */
@NullMarked
package tollbook.cdr.assembly;

import org.jspecify.annotations.NullMarked;
