package tollbook.billing.usage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.RowFacts;
import tollbook.config.tariff.UsageCodes;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/** The facts of a retail call that has been rated. One instance is moved from row to row. For one thread. */
public final class RatedCallFacts extends RowFacts {
    private final Configuration configuration;

    private final RatedBlock rated;
    private final List<String> ratePeriods;

    public RatedCallFacts(Configuration configuration, CallBlock calls, RatedBlock rated, List<String> ratePeriods) {
        super(calls, configuration.numbering());
        this.configuration = configuration;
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

    /** A call to 911 or another service code is no part of any rule. */
    boolean mayCountIfFree() {
        return callClass() != CallClass.FREE || PhoneNumber.isTollFree(called());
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
            case FREE -> UsageCodes.FREE;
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
    public int miles() {
        return (int) rated.milesPlusOne[row] - 1;
    }

    @Override
    public boolean isOnNet() {
        return lineOf(calling()) != null && lineOf(called()) != null;
    }

    /** One of our lines is where its row says, whatever its prefix. */
    private String stateOf(long number) {
        SubscriberLine line = lineOf(number);
        return stateAt(line == null ? numbering.placeOf(number) : configuration.placeOf(line));
    }

    private @Nullable SubscriberLine lineOf(long number) {
        SubscriberLines lines = configuration.lines();
        for (int at = lines.firstRow(number); at != SubscriberLines.NO_ROW; at = lines.nextRow(at)) {
            int day = ZoneClock.of(configuration.zoneOf(lines.get(at))).localDay(answerMillis());
            if (lines.get(at).overlaps(day, day)) {
                return lines.get(at);
            }
        }
        return null;
    }
}
