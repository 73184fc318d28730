package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.common.time.ZoneClock;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.Place;
import tollbook.config.tariff.CallFacts;

/** The access call whose class of traffic is being found. One instance is moved from row to row. */
final class AccessCall implements CallFacts {
    private final CallBlock calls;
    private final CallPlaces places;
    private final ZoneClock clock;
    private final NumberingPlan numbering;
    private int row;
    private @Nullable RatePeriodCalendar calendar;

    AccessCall(RatingCatalog catalog, CallBlock calls, CallPlaces places) {
        this.calls = calls;
        this.places = places;
        clock = catalog.clock;
        numbering = catalog.numbering;
    }

    AccessCall at(int newRow, @Nullable RatePeriodCalendar newCalendar) {
        row = newRow;
        calendar = newCalendar;
        return this;
    }

    @Override
    public boolean isInbound() {
        return CallAttributes.direction(calls.attributes[row]) == Direction.TERMINATING;
    }

    /** The month's factors decide it, so no access rate asks. */
    @Override
    public Jurisdiction jurisdiction() {
        return Jurisdiction.NONE;
    }

    @Override
    public long calling() {
        return calls.calling[row];
    }

    @Override
    public long called() {
        return calls.called[row];
    }

    @Override
    public String callingState() {
        return numbering.states().get(Place.stateId(places.calling[row]));
    }

    @Override
    public String calledState() {
        return numbering.states().get(Place.stateId(places.called[row]));
    }

    @Override
    public String countryOf(long number) {
        return numbering.countryOf(number);
    }

    /** An access call comes from or goes to another carrier. */
    @Override
    public boolean isOnNet() {
        return false;
    }

    @Override
    public String period() {
        return calendar == null
                ? ""
                : calendar.periods().get(calendar.period(calendar.entryAt(clock.localMillis(calls.answerMillis[row]))));
    }

    @Override
    public CallService service() {
        return CallAttributes.service(calls.attributes[row]);
    }

    @Override
    public long durationMillis() {
        return calls.durationMillis[row];
    }

    @Override
    public int miles() {
        return NO_MILES;
    }
}
