/**
 * Adds up subscribers' rated calls into invoice lines, and applies the month's rules to them. Read {@link
 * UsageScan} first, then {@link UsageInvoiceLines} and {@link AccountRules}. A plain allowance works on whole lines, in
 * {@link CoveredLines}. Any other rule works on {@link ListedCharges}, in {@link RuleAmounts}.
 *
 * <p>A <em>payer</em> is a row of lines.csv, known by its index in {@link BillableSubscriberLines}. A <em>meter</em> is one kind
 * of usage at one price, such as interstate toll at $0.14 a minute.
 */
@NullMarked
package tollbook.billing.usage;

import org.jspecify.annotations.NullMarked;
