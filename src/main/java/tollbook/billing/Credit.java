package tollbook.billing;

import java.util.List;
import tollbook.invoice.InvoiceLine;
import tollbook.invoice.LineKind;
import tollbook.money.Money;
import tollbook.numbering.Jurisdiction;
import tollbook.tariff.Allowance;

/** An allowance, a cap or a rounded total, applied to lines that have already been rounded. */
final class Credit {
    private final Allowance allowance;
    private final LineKind kind;

    Credit(Allowance allowance) {
        this.allowance = allowance;
        String unit = allowance.kind() == Allowance.Kind.ROUND_TOTAL ? "total" : "credit";
        kind = new LineKind(allowance.code(), Jurisdiction.NONE, allowance.name(), unit, allowance.ref());
    }

    Allowance allowance() {
        return allowance;
    }

    /** Adds to {@code covered} those of a payer's lines that this credit looks at. */
    void collect(List<Usage> lines, List<Usage> covered) {
        for (Usage usage : lines) {
            if (countsInItsMeasure(usage) && allowance.covers(usage.kind.code())) {
                covered.add(usage);
            }
        }
    }

    private boolean countsInItsMeasure(Usage usage) {
        return switch (allowance.kind()) {
            case MINUTES -> usage.measure == Usage.Measure.SECONDS;
            case CALLS -> usage.measure == Usage.Measure.CALLS;
            case DOLLARS, CAP, ROUND_TOTAL -> true;
        };
    }

    /**
     * Adds the credit's line, unless it comes to nothing.
     *
     * @param numbers how many times the limit counts: 1, or the numbers that pool it
     */
    void apply(String item, List<Usage> covered, int numbers, List<InvoiceLine> out) {
        long quantity = 0;
        long units = 0;
        long cents = 0;
        long uncredited = 0;
        for (Usage usage : covered) {
            quantity += usage.quantity;
            units = Math.addExact(units, usage.units);
            cents += usage.cents;
            uncredited += usage.uncreditedCents;
        }
        long limit = Math.multiplyExact(allowance.limit(), numbers);
        long credit = switch (allowance.kind()) {
            case DOLLARS -> Math.min(uncredited, Money.cents(limit));
            case MINUTES, CALLS ->
                quantity <= limit ? uncredited : Math.min(uncredited, Money.cents(Money.share(units, limit, quantity)));
            case CAP -> Math.max(0, uncredited - Money.cents(limit));
            case ROUND_TOTAL -> cents - Money.cents(units);
        };
        long left = Math.max(0, credit);
        for (Usage usage : covered) {
            long taken = Math.min(left, usage.uncreditedCents);
            usage.uncreditedCents -= taken;
            left -= taken;
        }
        if (credit != 0) {
            out.add(InvoiceLine.lumpSum(item, kind, -credit));
        }
    }
}
