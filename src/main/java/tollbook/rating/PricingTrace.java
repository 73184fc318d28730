package tollbook.rating;

import tollbook.config.tariff.CallPriceLimits;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;
import tollbook.config.tariff.RateRule;

/**
 * Receives the steps by which a call is priced, so that {@code explain} and {@code quote} can show the arithmetic.
 * Batch rating uses no trace.
 */
public interface PricingTrace {
    /** Some of the call's increments were priced in one rate period. */
    void onTimeCharged(TimeCharge timeCharge);

    /** A connect fee, minimum, maximum or rounding changed the price from {@code timeUnits} to {@code callUnits}. */
    void onLimitsApplied(CallPriceLimits limits, long timeUnits, long callUnits);

    /** One of a list of rates fits the call. */
    void onRuleChosen(RateRule rule);

    /** The call is free, because it is shorter than this. */
    void onTooShort(long freeUnderMillis);

    /** A row of a rate deck matched the called number. */
    void onDeckRowFound(RateDeck deck, RateDeck.Row row);

    /**
     * Consecutive increments of a call that are priced in one rate period.
     *
     * @param localMillis when the first of these increments starts, in the paying line's local time
     * @param period the rate period's name, or "" if the price is the same at all times
     */
    record TimeCharge(
            long localMillis,
            String period,
            Rate.Increments increments,
            Rate.MinutePrices prices,
            boolean includesFirstIncrement,
            int laterIncrements) {}
}
