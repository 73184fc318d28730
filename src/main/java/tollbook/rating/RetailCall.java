package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.common.time.ZoneClock;
import tollbook.rating.result.RatedBlock;

/** The retail call being rated. One is filled again for each record. */
final class RetailCall {
    final RatedBlock results;
    int row;
    long answerMillis;
    long durationMillis;
    /** The clock of the line that pays. */
    ZoneClock clock;
    /** The answer time on that clock. */
    long localMillis;

    @Nullable
    PricingTrace trace;

    RetailCall(RatedBlock results, ZoneClock clock) {
        this.results = results;
        this.clock = clock;
    }

    void charge(int meter, long quantity, long units) {
        results.retail.add(results, row, meter, quantity, units);
    }
}
