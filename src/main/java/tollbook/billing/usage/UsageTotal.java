package tollbook.billing.usage;

import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineKind;
import tollbook.common.money.Money;

/** One payer's usage under one code and jurisdiction: an invoice line, before and after its one rounding. */
public final class UsageTotal {
    /** A line's rate, where it is an average, is shown to six decimals. */
    private static final long AVERAGE_RATE_STEP = 100;

    final LineKind kind;
    final Measure measure;
    /** Seconds or calls. */
    final long quantity;

    final long units;
    final long cents;
    /** What credits have not yet given back, so that no two give back the same cent. */
    long uncreditedCents;

    /** What the quantity counts. */
    enum Measure {
        SECONDS,
        CALLS,
        /** Some calls were priced by time and some by the call. */
        MIXED
    }

    UsageTotal(LineKind kind, Measure measure, long quantity, long units) {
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
        // A unit for each second is one rate step for each minute.
        long divisor = measure == Measure.SECONDS ? quantity : quantity * Money.UNITS_PER_RATE_STEP;
        long rate = units / divisor;
        if (rate * divisor != units) {
            rate = Money.divideHalfUp(rate, AVERAGE_RATE_STEP) * AVERAGE_RATE_STEP;
        }
        long shown = Math.multiplyExact(quantity, InvoiceLine.QUANTITY_ONE);
        return new InvoiceLine(
                item, kind, measure == Measure.SECONDS ? Money.divideHalfUp(shown, 60) : shown, rate, cents);
    }
}
