/** Call records in columns, whatever file they came from, and what can become of them. */
@NullMarked
package tollbook.cdr.call;

import org.jspecify.annotations.NullMarked;
