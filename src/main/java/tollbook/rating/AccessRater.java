package tollbook.rating;

import tollbook.call.CallBlock;
import tollbook.call.Direction;
import tollbook.call.Outcome;
import tollbook.call.Service;
import tollbook.call.Traits;
import tollbook.ledger.AccessMeter;
import tollbook.ledger.CallClass;
import tollbook.ledger.Ledger;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.numbering.Jurisdiction;
import tollbook.numbering.PhoneNumber;
import tollbook.time.BillingMonth;
import tollbook.time.ZoneClock;

/** Meters access records. They are priced at billing, when the month's factors are known. */
final class AccessRater {
    private final AccessIndex index;
    private final Ledger ledger;
    private final ZoneClock clock;
    private final Ends ends;
    private final CallBlock calls;
    private final RatedBlock results;

    AccessRater(Catalog catalog, CallBlock calls, Ends ends, RatedBlock results) {
        clock = catalog.clock;
        this.ends = ends;
        index = catalog.access;
        ledger = catalog.ledger();
        this.calls = calls;
        this.results = results;
    }

    /** An originating toll-free call makes a database query, whether or not it is answered. */
    static boolean makesQuery(long traits, long called) {
        return PhoneNumber.isTollFree(called) && Traits.direction(traits) == Direction.ORIGINATING;
    }

    void rate(int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            results.verdict[rows[i]] = rate(rows[i]);
        }
    }

    private long rate(int row) {
        long traits = calls.traits[row];
        int carrier = index.carrier(Traits.cic(traits));
        if (carrier == AccessIndex.NONE) {
            return Verdict.of(Outcome.UNKNOWN_CARRIER);
        }
        int trunk = index.trunk(calls.trunk.bytes(), calls.trunk.start(row), calls.trunk.end(row));
        if (trunk == AccessIndex.NONE) {
            return Verdict.of(Outcome.UNKNOWN_TRUNK);
        }
        int day = clock.localDay(calls.answerMillis[row]);
        AccessMeters meters = index.meters(carrier, day);
        if (meters == null) {
            return Verdict.of(Outcome.NO_TARIFF_VERSION);
        }
        results.period[row] = BillingMonth.periodOf(day, index.billDay(carrier));
        results.payer[row] = ledger.accessPayer(carrier, trunk);
        Jurisdiction byState = Jurisdiction.byState(ends.from[row], ends.to[row]);
        Jurisdiction shown = byState == Jurisdiction.INTERNATIONAL ? Jurisdiction.INTERSTATE : byState;
        Service service = Traits.service(traits);
        int kind = meters.kindOf(Traits.direction(traits), calls.called[row], service);
        count(row, meters.meter(kind, shown, AccessMeter.Measure.MILLIS), calls.durationMillis[row]);
        if (makesQuery(traits, calls.called[row])) {
            count(row, meters.meter(kind, shown, AccessMeter.Measure.QUERIES), 1);
            if (service == Service.VERTICAL) {
                count(row, meters.meter(kind, shown, AccessMeter.Measure.VERTICAL_QUERIES), 1);
            }
        }
        return Verdict.rated(CallClass.ACCESS, shown);
    }

    private void count(int row, int meter, long quantity) {
        results.access.add(results, row, meter, quantity, 0);
    }
}
