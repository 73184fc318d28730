/**
 * Adds up subscribers' rated calls into invoice lines, and applies allowances to those lines. Read {@link UsageScan}
 * first, then {@link UsageInvoiceLines} and {@link AllowanceCredit}. A new discount on calls goes in {@link AllowanceCredit}.
 *
 * <p>A <em>payer</em> is a row of lines.csv, known by its index in {@link BillableSubscriberLines}. A <em>meter</em> is one kind
 * of usage at one price, such as interstate toll at $0.14 a minute.
 */
@NullMarked
package tollbook.billing.usage;

import org.jspecify.annotations.NullMarked;
