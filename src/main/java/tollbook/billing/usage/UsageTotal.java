package tollbook.billing.usage;

import java.util.List;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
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

    /** What the quantity counts. */
    enum Measure {
        SECONDS,
        CALLS,
        /** Some calls were priced by time and some by the call. */
        MIXED
    }

    UsageTotal(InvoiceLineKind kind, Measure measure, long quantity, long units) {
        this.kind = kind;
        this.measure = measure;
        this.quantity = quantity;
        this.units = units;
        cents = Money.roundToCents(units);
        uncreditedCents = cents;
    }

    public InvoiceLine toLine(String item) {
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
                describeQuantity(quantity) + " as billed, which cost exactly $"
                        + Money.formatUnits(units / Money.UNITS_PER_RATE_STEP * Money.UNITS_PER_RATE_STEP)
                        + " and are rounded once"));
    }

    String describeQuantity(long secondsOrCalls) {
        return switch (measure) {
            case SECONDS ->
                Labels.count(secondsOrCalls / 60, "minute")
                        + (secondsOrCalls % 60 == 0 ? "" : " " + Labels.count(secondsOrCalls % 60, "second"));
            case CALLS -> Labels.count(secondsOrCalls, "call");
            case MIXED -> "calls priced by time and by the call";
        };
    }
}
