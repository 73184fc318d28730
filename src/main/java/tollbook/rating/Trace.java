package tollbook.rating;

import tollbook.tariff.CallLimits;
import tollbook.tariff.Deck;
import tollbook.tariff.Rate;

/** Is told the steps of a call's price that its charges do not show. Rating a batch has none. */
public interface Trace {
    /** A stretch of the call that was priced in one period. */
    void time(Stretch stretch);

    /** A connect fee, a minimum, a maximum or rounding turned one price into another. */
    void limits(CallLimits limits, long timeUnits, long callUnits);

    void deck(Deck deck, Deck.Row row);

    /**
     * The increments of a call that start in one period.
     *
     * @param period "" if the price is the same at all times
     * @param first whether it has the call's first increment
     */
    record Stretch(
            long localMillis, String period, Rate.Increments increments, Rate.Steps prices, boolean first, int later) {}
}
