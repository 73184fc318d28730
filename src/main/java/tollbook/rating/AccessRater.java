package tollbook.rating;

import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.ZoneClock;
import tollbook.config.numbering.Jurisdiction;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;

/**
 * Rates access records: the calls that other carriers originate or terminate on our network.
 *
 * <p>It only counts each record's milliseconds and database queries against an {@link AccessMeter}. Billing sets the
 * price, because the split between interstate and intrastate depends on the whole month's factors. Not thread-safe.
 */
final class AccessRater {
    private final AccessIndex index;
    private final RatingDictionary dictionary;
    private final ZoneClock clock;
    private final CallPlaces places;
    private final CallBlock calls;
    private final RatedBlock results;
    private final AccessCall facts;

    AccessRater(RatingCatalog catalog, CallBlock calls, CallPlaces places, RatedBlock results) {
        clock = catalog.clock;
        this.places = places;
        index = catalog.access;
        dictionary = catalog.dictionary();
        this.calls = calls;
        this.results = results;
        facts = new AccessCall(catalog, calls, places);
    }

    /** An originating toll-free call makes a database query, whether or not it is answered. */
    static boolean makesQuery(long attributes, long called) {
        return PhoneNumber.isTollFree(called) && CallAttributes.direction(attributes) == Direction.ORIGINATING;
    }

    /** Rates the block's rows that are listed in {@code rows[0, count)}. */
    void rate(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            results.decision[rows[i]] = rate(rows[i]);
        }
    }

    private long rate(int row) {
        long attributes = calls.attributes[row];
        int carrier = index.findCarrier(CallAttributes.carrier(attributes));
        if (carrier == AccessIndex.NONE) {
            return RatingDecision.of(Outcome.UNKNOWN_CARRIER);
        }
        int trunk = index.findTrunk(calls.trunk.bytes(), calls.trunk.start(row), calls.trunk.end(row));
        if (trunk == AccessIndex.NONE) {
            return RatingDecision.of(Outcome.UNKNOWN_TRUNK);
        }
        int day = clock.localDay(calls.answerMillis[row]);
        AccessMeters meters = index.meters(carrier, day);
        if (meters == null) {
            return RatingDecision.of(Outcome.NO_TARIFF_VERSION);
        }
        results.period[row] = BillingMonth.periodOf(day, index.billDay(carrier));
        results.payer[row] = dictionary.accessPayer(carrier, trunk);
        Jurisdiction byState = Jurisdiction.byState(places.calling[row], places.called[row]);
        Jurisdiction jurisdiction = byState == Jurisdiction.INTERNATIONAL ? Jurisdiction.INTERSTATE : byState;
        CallService service = CallAttributes.service(attributes);
        int trafficKind = meters.trafficKindOf(CallAttributes.direction(attributes), calls.called[row], service);
        if (meters.hasClasses) {
            trafficKind = meters.withClassOf(facts.at(row, meters.calendar), trafficKind);
        }
        addUsage(row, meters.meter(trafficKind, jurisdiction, AccessMeter.Measure.MILLIS), calls.durationMillis[row]);
        if (makesQuery(attributes, calls.called[row])) {
            addUsage(row, meters.meter(trafficKind, jurisdiction, AccessMeter.Measure.QUERIES), 1);
            if (service == CallService.VERTICAL) {
                addUsage(row, meters.meter(trafficKind, jurisdiction, AccessMeter.Measure.VERTICAL_QUERIES), 1);
            }
        }
        return RatingDecision.rated(CallClass.ACCESS, jurisdiction);
    }

    private void addUsage(int row, int meter, long quantity) {
        results.access.add(results, row, meter, quantity, 0);
    }
}
