package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.common.time.ZoneClock;
import tollbook.rating.result.RatedBlock;

/**
 * The retail call that is being priced, and the place where its charges go. One instance is reused for every record.
 */
final class RetailCall {
    final RatedBlock results;
    int row;
    long answerMillis;
    long durationMillis;
    /** The time zone of the line that pays. */
    ZoneClock clock;
    /** The answer time as local time in that zone. */
    long localMillis;

    @Nullable
    PricingTrace trace;

    RetailCall(RatedBlock results, ZoneClock clock) {
        this.results = results;
        this.clock = clock;
    }

    /** Adds one charge to the call: so many seconds or calls on a meter, for an amount in {@code Money} units. */
    void charge(int meter, long quantity, long units) {
        results.retail.add(results, row, meter, quantity, units);
    }
}
