/**
 * The {@code invoice} step, which writes each account's invoice as PDF and HTML. Read {@code InvoiceStep} first.
 */
@NullMarked
package tollbook.job.invoice;

import org.jspecify.annotations.NullMarked;
