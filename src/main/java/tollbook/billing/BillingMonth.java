package tollbook.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import tollbook.money.Money;
import tollbook.tariff.BillingRules;
import tollbook.time.Days;

/** The days of a billing period, both ends included. */
record BillingMonth(int firstDay, int lastDay) {
    static BillingMonth of(YearMonth period) {
        return new BillingMonth(Days.of(period.atDay(1)), Days.of(period.atEndOfMonth()));
    }

    BillingMonth previous() {
        return of(YearMonth.from(LocalDate.ofEpochDay(firstDay - 1L)));
    }

    /** The share of a month that some days are. All of a month is 1, whatever its length. */
    Fraction shareOf(int fromDay, int toDay, BillingRules.Proration proration) {
        int length = lastDay - firstDay + 1;
        int days = Math.max(0, Math.min(toDay, lastDay) - Math.max(fromDay, firstDay) + 1);
        boolean byThirty = proration == BillingRules.Proration.THIRTY_DAYS && days < length;
        return new Fraction(days, byThirty ? 30 : length);
    }

    /** So many days out of so many. */
    record Fraction(int days, int outOf) {
        /** That share of a monthly price, rounded. */
        long centsOf(long units) {
            return Money.share(units, days, outOf * Money.UNITS_PER_CENT);
        }
    }
}
