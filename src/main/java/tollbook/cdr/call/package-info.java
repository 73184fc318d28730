/**
 * Call records in memory, the same for every switch. Read {@link tollbook.cdr.call.CallBlock} first: it holds a block
 * of records, with an array for each field. {@link tollbook.cdr.call.Outcome} lists what can become of a record, and
 * {@link tollbook.cdr.call.Fingerprints} defines when two records are the same call.
 */
@NullMarked
package tollbook.cdr.call;

import org.jspecify.annotations.NullMarked;
