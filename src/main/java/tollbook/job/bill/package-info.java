/**
 * The {@code bill} step, which drafts or closes a month through {@code tollbook.operations.monthend}.
 */
@NullMarked
package tollbook.job.bill;

import org.jspecify.annotations.NullMarked;
