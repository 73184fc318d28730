/**
 * Turns a month's rated charges and the customers' subscriptions into invoice lines. Read {@code period.AccountBiller}
 * first: its {@code bill} method makes one account's lines, in the order in which they are printed.
 *
 * <ul>
 *   <li>{@code invoice}: the invoice line, and the file that holds a month's lines.
 *   <li>{@code access}: switched access, which is priced by the month and billed to long-distance carriers.
 *   <li>{@code usage}: subscribers' calls added up into lines, and the month's rules that work on them.
 *   <li>{@code subscription}: monthly prices, proration, early termination, outage credits and one-time charges.
 *   <li>{@code tax}: 911 fees and taxes.
 *   <li>{@code period}: puts the others together for each account, and adds corrections to closed months.
 * </ul>
 *
 * <p>Where a new kind of discount goes depends on what it is worked out from.
 *
 * <ul>
 *   <li>The month's calls, such as 10% off toll: a tariff's month rules cover most. For another kind, add a {@code
 *       RuleEffect}, read it in {@code RuleEffectReader}, add it to tariff.schema.json, and work it out in {@code
 *       usage.RuleAmounts}.
 *   <li>Nothing, such as $5 off each month: this needs no code. Give the tariff a feature with {@code credit: true}.
 *   <li>A line's subscription, such as a free first month: add a class beside {@code subscription.OutageCredits}, and
 *       call it from {@code AccountBiller.addRecurring}.
 *   <li>The whole invoice, such as 5% off above $500: add a step to {@code AccountBiller.bill}, before the taxes.
 * </ul>
 *
 * <p>A month's rule takes its invoice code from the tariff. Give any other discount an {@code InvoiceCode} of the class
 * {@code CREDIT}. Exports, documents, the console and corrections then need no change.
 *
 * <p>May use: common, cdr, config, rating.
 */
@NullMarked
package tollbook.billing;

import org.jspecify.annotations.NullMarked;
