package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Direction;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.common.time.ZoneClock;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.RowFacts;

/** The access call whose class of traffic is being found. One instance is moved from row to row. */
final class AccessCall extends RowFacts {

    private final CallPlaces places;
    private final ZoneClock clock;

    private @Nullable RatePeriodCalendar calendar;

    AccessCall(RatingCatalog catalog, CallBlock calls, CallPlaces places) {
        super(calls, catalog.numbering);
        this.places = places;
        clock = catalog.clock;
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
    public String callingState() {
        return stateAt(places.calling[row]);
    }

    @Override
    public String calledState() {
        return stateAt(places.called[row]);
    }

    /** An access call comes from or goes to another carrier. */
    @Override
    public boolean isOnNet() {
        return false;
    }

    @Override
    public String period() {
        return calendar == null ? "" : calendar.nameAt(clock.localMillis(calls.answerMillis[row]));
    }

    @Override
    public int miles() {
        return NO_MILES;
    }
}
