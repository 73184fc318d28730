package tollbook.billing.usage;

import java.util.List;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.LineShare;
import tollbook.billing.invoice.Workings;
import tollbook.common.Labels;
import tollbook.common.money.Money;

/** One payer's usage under one code and jurisdiction: the exact sum, and the cents that its invoice line shows. */
public final class UsageTotal {
    /** An average rate is shown to six decimals, which is a multiple of 100 rate steps. */
    private static final long AVERAGE_RATE_STEP = 100;

    final InvoiceLineKind kind;
    final Measure measure;
    /** Seconds or calls. */
    final long quantity;

    final long units;
    final long cents;
    /** The cents that no allowance has given back yet, so that two allowances never give back the same cent. */
    long uncreditedCents;

    /** The same for the {@link LineShare}s of allowances at the average price, which divide each credit in proportion. */
    long unsharedCents;

    /** The exact amount that rules have left. It is kept only if the calls are listed. */
    long unitsLeft;

    /** Scratch space for a rule that adds up this line's calls. */
    long selectedUnits;

    /** What the rule in hand has taken off {@link #unitsLeft}. */
    long reducedUnits;

    /** The seconds that rounding up the month has added, and their price. */
    long addedSeconds;

    long addedUnits;

    final String item;

    /** The place of the line's code and jurisdiction among all usage lines. */
    final int rank;

    /** What the quantity counts. */
    enum Measure {
        SECONDS,
        CALLS,
        /** Some calls were priced by time and some by the call. */
        MIXED;

        String describe(long secondsOrCalls) {
            return switch (this) {
                case SECONDS ->
                    Labels.count(secondsOrCalls / 60, "minute")
                            + (secondsOrCalls % 60 == 0 ? "" : " " + Labels.count(secondsOrCalls % 60, "second"));
                case CALLS -> Labels.count(secondsOrCalls, "call");
                case MIXED -> "calls priced by time and by the call";
            };
        }
    }

    UsageTotal(String item, int rank, InvoiceLineKind kind, Measure measure, long quantity, long units) {
        this.item = item;
        this.rank = rank;
        this.kind = kind;
        this.measure = measure;
        this.quantity = quantity;
        this.units = units;
        cents = Money.roundToCents(units);
        uncreditedCents = cents;
        unsharedCents = cents;
        unitsLeft = units;
    }

    LineShare share(long shareCents) {
        return new LineShare(item, kind.code(), kind.jurisdiction(), shareCents);
    }

    String label() {
        return (kind.code() + " " + kind.jurisdiction().label()).strip();
    }

    public InvoiceLine toLine() {
        if (measure == Measure.MIXED) {
            return InvoiceLine.lumpSum(item, kind, cents);
        }
        // rate = amount / quantity. For time, the 60 money units in a rate step cancel the 60 seconds in a minute.
        long divisor = measure == Measure.SECONDS ? quantity : quantity * Money.UNITS_PER_RATE_STEP;
        long rateSteps = units / divisor;
        if (rateSteps * divisor != units) {
            rateSteps = Money.divideHalfUp(rateSteps, AVERAGE_RATE_STEP) * AVERAGE_RATE_STEP;
        }
        long quantityMillionths = Math.multiplyExact(quantity, InvoiceLine.QUANTITY_ONE);
        return new InvoiceLine(
                item,
                kind,
                measure == Measure.SECONDS ? Money.divideHalfUp(quantityMillionths, 60) : quantityMillionths,
                rateSteps,
                cents);
    }

    public List<Workings.Step> working() {
        return List.of(new Workings.Step(
                "calls",
                measure.describe(quantity) + " as billed, which cost exactly $"
                        + Money.formatUnits(units / Money.UNITS_PER_RATE_STEP * Money.UNITS_PER_RATE_STEP)
                        + " and are rounded once"));
    }
}
