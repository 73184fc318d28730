package tollbook.billing.usage;

import java.util.List;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineKind;
import tollbook.billing.invoice.LineUnits;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.Allowance;

/** An allowance, a cap or a rounded total, applied to lines that have already been rounded. */
public final class AllowanceCredit {
    private final Allowance allowance;
    private final LineKind kind;

    public AllowanceCredit(Allowance allowance) {
        this.allowance = allowance;
        String unit = allowance.kind() == Allowance.Kind.ROUND_TOTAL ? LineUnits.TOTAL : LineUnits.CREDIT;
        kind = new LineKind(allowance.code(), Jurisdiction.NONE, allowance.name(), unit, allowance.ref());
    }

    public Allowance allowance() {
        return allowance;
    }

    /** Adds to {@code covered} those of a payer's lines that this credit looks at. */
    public void collectCovered(List<UsageTotal> lines, List<UsageTotal> covered) {
        for (UsageTotal usage : lines) {
            if (hasMatchingMeasure(usage) && allowance.appliesTo(usage.kind.code())) {
                covered.add(usage);
            }
        }
    }

    private boolean hasMatchingMeasure(UsageTotal usage) {
        return switch (allowance.kind()) {
            case MINUTES -> usage.measure == UsageTotal.Measure.SECONDS;
            case CALLS -> usage.measure == UsageTotal.Measure.CALLS;
            case DOLLARS, CAP, ROUND_TOTAL -> true;
        };
    }

    /**
     * Adds the credit's line, unless it comes to nothing.
     *
     * @param numbers how many times the limit counts: 1, or the numbers that pool it
     */
    public void apply(String item, List<UsageTotal> covered, int numbers, List<InvoiceLine> out) {
        long quantity = 0;
        long units = 0;
        long cents = 0;
        long uncredited = 0;
        for (UsageTotal usage : covered) {
            quantity += usage.quantity;
            units = Math.addExact(units, usage.units);
            cents += usage.cents;
            uncredited += usage.uncreditedCents;
        }
        long limit = Math.multiplyExact(allowance.limit(), numbers);
        long credit = switch (allowance.kind()) {
            case DOLLARS -> Math.min(uncredited, Money.roundToCents(limit));
            case MINUTES, CALLS ->
                quantity <= limit
                        ? uncredited
                        : Math.min(uncredited, Money.roundToCents(Money.multiplyByFraction(units, limit, quantity)));
            case CAP -> Math.max(0, uncredited - Money.roundToCents(limit));
            case ROUND_TOTAL -> cents - Money.roundToCents(units);
        };
        long left = Math.max(0, credit);
        for (UsageTotal usage : covered) {
            long taken = Math.min(left, usage.uncreditedCents);
            usage.uncreditedCents -= taken;
            left -= taken;
        }
        if (credit != 0) {
            out.add(InvoiceLine.lumpSum(item, kind, -credit));
        }
    }
}
