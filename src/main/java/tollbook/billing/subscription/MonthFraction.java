package tollbook.billing.subscription;

import tollbook.billing.invoice.InvoiceLine;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.tariff.BillingRules;

/** The part of a month that was served, such as 10 days of 30. A whole month is always 1, even February. */
record MonthFraction(int days, int outOf) {
    /** The least number that 28, 29, 30 and 31 all divide, so that every day is a whole number of parts. */
    static final long PARTS_PER_MONTH = 377_580;

    static final MonthFraction NONE = new MonthFraction(0, 1);
    static final MonthFraction WHOLE = new MonthFraction(1, 1);

    static MonthFraction of(BillingMonth month, int days, BillingRules rules) {
        boolean onThirtyDays = rules.proration() == BillingRules.Proration.THIRTY_DAYS && days < month.lengthDays();
        return new MonthFraction(days, onThirtyDays ? 30 : month.lengthDays());
    }

    static MonthFraction of(BillingMonth month, int fromDay, int toDay, BillingRules rules) {
        return of(month, month.overlapDays(fromDay, toDay), rules);
    }

    long parts() {
        return days * (PARTS_PER_MONTH / outOf);
    }

    /** This part of a monthly price, rounded as on an invoice line. */
    Share of(long monthlyUnits) {
        return new Share(parts(), Money.multiplyByFraction(monthlyUnits, days, outOf * Money.UNITS_PER_CENT));
    }

    @Override
    public String toString() {
        return days == outOf ? "a whole month" : Labels.count(days, "day") + " of " + outOf;
    }

    /** Some months of a price, and what they cost. Shares add up to the cent, as the invoice lines that bill them would. */
    record Share(long monthParts, long cents) {
        static final Share NONE = new Share(0, 0);

        Share plus(Share other) {
            return new Share(monthParts + other.monthParts, cents + other.cents);
        }

        Share roundedOnce(long monthlyUnits) {
            return new Share(
                    monthParts,
                    Money.multiplyByFraction(monthlyUnits, monthParts, PARTS_PER_MONTH * Money.UNITS_PER_CENT));
        }

        Share minus(Share other) {
            return plus(other.times(-1));
        }

        Share times(int count) {
            return new Share(monthParts * count, cents * count);
        }

        /** The quantity that an invoice line shows for so many of an item. */
        long monthMillionths(int count) {
            return Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE * count, monthParts, PARTS_PER_MONTH);
        }
    }
}
