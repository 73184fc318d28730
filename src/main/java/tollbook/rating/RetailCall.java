package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.common.time.ZoneClock;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.RowFacts;
import tollbook.rating.result.RatedBlock;

/**
 * The retail call that is being priced, and the place where its charges go. One instance is reused for every record.
 */
final class RetailCall extends RowFacts {

    private final RatingCatalog catalog;

    final RatedBlock results;

    long answerMillis;
    long durationMillis;
    /** The time zone of the line that pays. */
    ZoneClock clock;
    /** The answer time as local time in that zone. */
    long localMillis;

    @Nullable
    PricingTrace trace;

    /** This field and the next four are set only for a call that a list of rates prices. */
    Jurisdiction jurisdiction = Jurisdiction.NONE;

    long callingPlace;
    long calledPlace;
    boolean isToPayer;

    @Nullable
    RatePeriodCalendar calendar;

    RetailCall(CallBlock calls, RatedBlock results, RatingCatalog catalog) {
        super(calls, catalog.numbering);
        this.catalog = catalog;
        this.results = results;
        clock = catalog.clock;
    }

    /** Adds one charge to the call: so many seconds or calls on a meter, for an amount in {@code Money} units. */
    void charge(int meter, long quantity, long units) {
        results.retail.add(results, row, meter, quantity, units);
    }

    @Override
    public boolean isInbound() {
        return isToPayer || service() == CallService.COLLECT;
    }

    @Override
    public Jurisdiction jurisdiction() {
        return jurisdiction;
    }

    @Override
    public String callingState() {
        return stateAt(callingPlace);
    }

    @Override
    public String calledState() {
        return stateAt(calledPlace);
    }

    @Override
    public String period() {
        return calendar == null ? "" : calendar.nameAt(localMillis);
    }

    @Override
    public int miles() {
        return (int) results.milesPlusOne[row] - 1;
    }

    @Override
    public boolean isOnNet() {
        return catalog.lines.find(calling(), answerMillis) != SubscriberLineIndex.NONE
                && catalog.lines.find(called(), answerMillis) != SubscriberLineIndex.NONE;
    }
}
