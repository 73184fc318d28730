package tollbook.rating;

import tollbook.config.tariff.CallPriceLimits;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;

/** Is told the steps of a call's price that its charges do not show. Rating a batch has none. */
public interface PricingTrace {
    /** A stretch of the call that was priced in one period. */
    void onTimeCharged(TimeCharge timeCharge);

    /** A connect fee, a minimum, a maximum or rounding turned one price into another. */
    void onLimitsApplied(CallPriceLimits limits, long timeUnits, long callUnits);

    void onDeckRowFound(RateDeck deck, RateDeck.Row row);

    /**
     * The increments of a call that start in one period.
     *
     * @param period "" if the price is the same at all times
     * @param includesFirstIncrement whether it has the call's first increment
     */
    record TimeCharge(
            long localMillis,
            String period,
            Rate.Increments increments,
            Rate.MinutePrices prices,
            boolean includesFirstIncrement,
            int laterIncrements) {}
}
