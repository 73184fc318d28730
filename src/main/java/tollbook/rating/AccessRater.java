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

/** Meters access records. They are priced at billing, when the month's factors are known. */
final class AccessRater {
    private final AccessIndex index;
    private final RatingDictionary dictionary;
    private final ZoneClock clock;
    private final CallPlaces places;
    private final CallBlock calls;
    private final RatedBlock results;

    AccessRater(RatingCatalog catalog, CallBlock calls, CallPlaces places, RatedBlock results) {
        clock = catalog.clock;
        this.places = places;
        index = catalog.access;
        dictionary = catalog.dictionary();
        this.calls = calls;
        this.results = results;
    }

    /** An originating toll-free call makes a database query, whether or not it is answered. */
    static boolean makesQuery(long traits, long called) {
        return PhoneNumber.isTollFree(called) && CallAttributes.direction(traits) == Direction.ORIGINATING;
    }

    void rate(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            results.decision[rows[i]] = rate(rows[i]);
        }
    }

    private long rate(int row) {
        long traits = calls.attributes[row];
        int carrier = index.findCarrier(CallAttributes.cic(traits));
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
        Jurisdiction shown = byState == Jurisdiction.INTERNATIONAL ? Jurisdiction.INTERSTATE : byState;
        CallService service = CallAttributes.service(traits);
        int kind = meters.trafficKindOf(CallAttributes.direction(traits), calls.called[row], service);
        addUsage(row, meters.meter(kind, shown, AccessMeter.Measure.MILLIS), calls.durationMillis[row]);
        if (makesQuery(traits, calls.called[row])) {
            addUsage(row, meters.meter(kind, shown, AccessMeter.Measure.QUERIES), 1);
            if (service == CallService.VERTICAL) {
                addUsage(row, meters.meter(kind, shown, AccessMeter.Measure.VERTICAL_QUERIES), 1);
            }
        }
        return RatingDecision.rated(CallClass.ACCESS, shown);
    }

    private void addUsage(int row, int meter, long quantity) {
        results.access.add(results, row, meter, quantity, 0);
    }
}
