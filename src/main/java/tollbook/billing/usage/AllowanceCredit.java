package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.config.customer.Subscription;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.Allowance;
import tollbook.config.tariff.InvoiceCode;

/**
 * Works out the credit that one {@link Allowance} gives. It is applied to usage lines that are already rounded to
 * cents, so an allowance that covers all of a line's usage cancels that usage exactly.
 */
public final class AllowanceCredit {
    private final Allowance allowance;
    private final InvoiceLineKind kind;

    private final Key key;

    /** Where an allowance comes from, in the order in which they are applied. */
    public enum Source {
        TOLL_PLAN,
        PLAN,
        TARIFF
    }

    /** Rows of one number whose credits have the same key share one allowance. A change of plan gives another. */
    record Key(Source source, String tariff, String plan, String tollPlan, InvoiceCode code) {}

    public AllowanceCredit(Allowance allowance, Source source, Subscription subscription) {
        key = new Key(
                source,
                subscription.tariff(),
                subscription.plan(),
                source == Source.TOLL_PLAN ? subscription.tollPlan() : "",
                allowance.code());
        this.allowance = allowance;
        String unit = allowance.kind() == Allowance.Kind.ROUND_TOTAL ? QuantityUnits.TOTAL : QuantityUnits.CREDIT;
        kind = new InvoiceLineKind(allowance.code(), Jurisdiction.NONE, allowance.name(), unit, allowance.ref());
    }

    public boolean appliesWith(Set<String> features) {
        return allowance.requiredFeature().isEmpty() || features.contains(allowance.requiredFeature());
    }

    boolean isSharedWith(AllowanceCredit other) {
        return allowance.code().equals(other.allowance.code()) && key.equals(other.key);
    }

    Key key() {
        return key;
    }

    Allowance allowance() {
        return allowance;
    }

    /** Adds to {@code covered} the usage totals that this allowance applies to. */
    void collectCovered(List<UsageTotal> lines, List<UsageTotal> covered) {
        for (int i = 0; i < lines.size(); i++) {
            UsageTotal usage = lines.get(i);
            if (hasMatchingMeasure(usage) && allowance.appliesTo(usage.kind.code())) {
                covered.add(usage);
            }
        }
    }

    /** Free minutes apply only to usage priced by time, and free calls only to usage priced by the call. */
    private boolean hasMatchingMeasure(UsageTotal usage) {
        return switch (allowance.kind()) {
            case MINUTES -> usage.measure == UsageTotal.Measure.SECONDS;
            case CALLS -> usage.measure == UsageTotal.Measure.CALLS;
            case DOLLARS, CAP, ROUND_TOTAL -> true;
        };
    }

    /**
     * Adds the credit's line to the draft, unless the credit is zero. What it gives back is taken off the covered
     * totals, so that a later allowance cannot give it back again.
     *
     * @param pooledLineCount how many telephone lines pool the allowance, or 1 if it is not pooled
     */
    void apply(String item, List<UsageTotal> covered, int pooledLineCount, InvoiceDraft draft) {
        if (covered.isEmpty()) {
            return;
        }
        long quantity = 0;
        long units = 0;
        long cents = 0;
        long uncreditedTotal = 0;
        for (UsageTotal usage : covered) {
            quantity += usage.quantity;
            units = Math.addExact(units, usage.units);
            cents += usage.cents;
            uncreditedTotal += usage.uncreditedCents;
        }
        // Two lines that pool 100 minutes each have 200. A figure that does not add up, such as a percentage, must
        // come from allowance.limit() instead.
        long pooledLimit = Math.multiplyExact(allowance.limit(), pooledLineCount);
        long creditCents = switch (allowance.kind()) {
            case DOLLARS -> Math.min(uncreditedTotal, Money.roundToCents(pooledLimit));
            case MINUTES, CALLS ->
                quantity <= pooledLimit
                        ? uncreditedTotal
                        : Math.min(
                                uncreditedTotal,
                                Money.roundToCents(Money.multiplyByFraction(units, pooledLimit, quantity)));
            case CAP -> Math.max(0, uncreditedTotal - Money.roundToCents(pooledLimit));
            case ROUND_TOTAL -> cents - Money.roundToCents(units);
        };
        long centsLeft = Math.max(0, creditCents);
        for (UsageTotal usage : covered) {
            long taken = Math.min(centsLeft, usage.uncreditedCents);
            usage.uncreditedCents -= taken;
            centsLeft -= taken;
        }
        if (creditCents != 0) {
            long leftCents = uncreditedTotal;
            draft.add(
                    InvoiceLine.lumpSum(item, kind, -creditCents),
                    () -> working(covered, pooledLimit, pooledLineCount, leftCents));
        }
    }

    private List<Workings.Step> working(List<UsageTotal> covered, long limit, int lines, long uncreditedCents) {
        List<Workings.Step> steps = new ArrayList<>();
        covered.forEach(usage -> steps.add(new Workings.Step(
                "covers",
                (usage.kind.code() + " " + usage.kind.jurisdiction().label()).strip() + ": "
                        + usage.describeQuantity(usage.quantity) + ", $" + Money.formatCents(usage.cents))));
        if (uncreditedCents != covered.stream().mapToLong(usage -> usage.cents).sum()) {
            steps.add(new Workings.Step(
                    "", "other allowances have left $" + Money.formatCents(uncreditedCents) + " of that"));
        }
        long used = covered.stream().mapToLong(usage -> usage.quantity).sum();
        UsageTotal first = covered.get(0);
        steps.add(new Workings.Step(
                "allowance",
                switch (allowance.kind()) {
                            case DOLLARS -> "up to $" + Money.formatUnits(limit) + " comes back";
                            case MINUTES, CALLS ->
                                first.describeQuantity(Math.min(used, limit)) + " used of "
                                        + first.describeQuantity(limit) + ", at the average price of all "
                                        + first.describeQuantity(used);
                            case CAP -> "all above $" + Money.formatUnits(limit) + " comes back";
                            case ROUND_TOTAL -> "these are brought to their exact sum, rounded once";
                        }
                        + (lines > 1 ? ", for " + lines + " lines together" : "")));
        return steps;
    }
}
