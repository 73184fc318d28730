package tollbook.billing.usage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.Place;
import tollbook.config.tariff.CallFacts;
import tollbook.config.tariff.UsageCodes;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/** The facts of a retail call that has been rated. One instance is moved from row to row. For one thread. */
public final class RatedCallFacts implements CallFacts {
    private final Configuration configuration;
    private final CallBlock calls;
    private final RatedBlock rated;
    private final List<String> ratePeriods;
    private int row;

    public RatedCallFacts(Configuration configuration, CallBlock calls, RatedBlock rated, List<String> ratePeriods) {
        this.configuration = configuration;
        this.calls = calls;
        this.rated = rated;
        this.ratePeriods = ratePeriods;
    }

    public RatedCallFacts at(int newRow) {
        row = newRow;
        return this;
    }

    long answerMillis() {
        return calls.answerMillis[row];
    }

    CallClass callClass() {
        return RatingDecision.callClass(rated.decision[row]);
    }

    /** The code by which a rule covers a call that has no charge, or null if no rule can. */
    static @Nullable String codeIfFree(CallClass callClass) {
        return switch (callClass) {
            case LOCAL -> UsageCodes.LOCAL_MESSAGE;
            case TOLL -> UsageCodes.TOLL;
            case TOLL_FREE -> UsageCodes.TOLL_FREE;
            case INBOUND -> UsageCodes.INBOUND;
            case CARD -> UsageCodes.CARD_MINUTES;
            default -> null;
        };
    }

    @Override
    public boolean isInbound() {
        return callClass() == CallClass.TOLL_FREE
                || callClass() == CallClass.INBOUND
                || service() == CallService.COLLECT;
    }

    @Override
    public Jurisdiction jurisdiction() {
        return RatingDecision.jurisdiction(rated.decision[row]);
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
        return stateOf(calling());
    }

    @Override
    public String calledState() {
        return stateOf(called());
    }

    @Override
    public String period() {
        return ratePeriods.get(RatingDecision.ratePeriod(rated.decision[row]));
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
        return (int) rated.milesPlusOne[row] - 1;
    }

    /** One of our lines is where its row says, whatever its prefix. */
    private String stateOf(long number) {
        SubscriberLines lines = configuration.lines();
        long place = configuration.numbering().placeOf(number);
        for (int at = lines.firstRow(number); at != SubscriberLines.NO_ROW; at = lines.nextRow(at)) {
            SubscriberLine line = lines.get(at);
            int day = ZoneClock.of(configuration.zoneOf(line)).localDay(calls.answerMillis[row]);
            place = line.overlaps(day, day) ? configuration.placeOf(line) : place;
        }
        return configuration.numbering().states().get(Place.stateId(place));
    }
}
