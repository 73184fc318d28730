package tollbook.rating;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.common.Interner;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.CallFacts;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TrafficClasses;
import tollbook.rating.result.AccessMeter;

/**
 * Chooses the {@link AccessMeter} for an access record, under one tariff version. Immutable.
 *
 * <p>A record first gets a traffic kind: terminating, ordinary originating, or one of the tariff's special originating
 * kinds, such as toll-free. There is one meter for each combination of traffic kind, jurisdiction and measure. Where the
 * rates differ by {@link TrafficClasses class of traffic}, each class has such a set of meters.
 */
final class AccessMeters {
    private static final int TERMINATING = 0;
    private static final int ORDINARY = 1;
    private static final int FIRST_SPECIAL = 2;
    private static final int NO_MATCH = Integer.MAX_VALUE;
    private static final int JURISDICTIONS = Jurisdiction.values().length;
    private static final List<Jurisdiction> BY_NUMBERS =
            List.of(Jurisdiction.INTRASTATE, Jurisdiction.INTERSTATE, Jurisdiction.UNKNOWN);
    private static final int MEASURES = AccessMeter.Measure.values().length;

    /**
     * This table and the next two each hold the first special kind that matches, or {@link #NO_MATCH}. Kinds are
     * numbered in the tariff's order, so the smallest of a record's three entries is its kind.
     */
    private final int[] kindByAreaCode = new int[1000];

    /** Indexed by the exchange code plus one, as a number that is not ten digits has the code -1. */
    private final int[] kindByExchangeCode = new int[1001];

    private final int[] kindByService = new int[CallService.values().length];
    private final int[] meters;
    private final int kinds;
    private final TrafficClasses originating;
    private final TrafficClasses terminating;

    /** Whether any rate selects calls by more than their direction. */
    final boolean hasClasses;

    /** The calendar whose periods the rates may name. */
    final @Nullable RatePeriodCalendar calendar;

    AccessMeters(TariffVersion version, Interner<AccessMeter> meterIds) {
        AccessRules rules = version.access();
        List<AccessRules.SpecialTraffic> special = rules == null ? List.of() : rules.specialTraffic();
        Arrays.setAll(
                kindByAreaCode,
                code -> firstKind(
                        special,
                        kind -> kind.areaCodes().contains(code)
                                || (kind.tollFree() && PhoneNumber.isTollFree(code * 10_000_000L))));
        Arrays.setAll(
                kindByExchangeCode,
                index -> firstKind(special, kind -> kind.exchangeCodes().contains(index - 1)));
        Arrays.setAll(
                kindByService,
                index -> firstKind(special, kind -> kind.services().contains(CallService.values()[index])));
        List<AccessRules.RateElement> elements = rules == null ? List.of() : rules.elements();
        originating = new TrafficClasses(elements, Direction.ORIGINATING);
        terminating = new TrafficClasses(elements, Direction.TERMINATING);
        int classes =
                Math.max(originating.rateNames().size(), terminating.rateNames().size());
        hasClasses = classes > 1;
        calendar = version.calendars().toll();
        kinds = rules == null ? 0 : FIRST_SPECIAL + special.size();
        meters = new int[classes * kinds * JURISDICTIONS * MEASURES];
        for (int kind = 0; kind < kinds; kind++) {
            Direction direction = kind == TERMINATING ? Direction.TERMINATING : Direction.ORIGINATING;
            String factor = kind < FIRST_SPECIAL
                    ? ""
                    : special.get(kind - FIRST_SPECIAL).factor();
            List<Map<String, String>> rateNames = (kind == TERMINATING ? terminating : originating).rateNames();
            for (int trafficClass = 0; trafficClass < rateNames.size(); trafficClass++) {
                for (AccessMeter.Measure measure : AccessMeter.Measure.values()) {
                    int kindInClass = trafficClass * kinds + kind;
                    Map<String, String> names = namesFor(measure, rateNames.get(trafficClass), elements);
                    BY_NUMBERS.forEach(jurisdiction ->
                            meters[index(kindInClass, jurisdiction, measure)] = meterIds.idOf(new AccessMeter(
                                    version.effectiveDay(), direction, factor, jurisdiction, measure, names)));
                }
            }
        }
    }

    /** A class that only the price of a query tells apart does not divide the minutes. */
    private static Map<String, String> namesFor(
            AccessMeter.Measure measure, Map<String, String> rateNames, List<AccessRules.RateElement> elements) {
        Map<String, String> names = new HashMap<>(rateNames);
        for (AccessRules.RateElement element : elements) {
            if (AccessMeter.Measure.of(element) != measure) {
                names.remove(element.id());
            }
        }
        return names;
    }

    /** Whether this version of the tariff prices access at all. */
    boolean hasAccessRates() {
        return meters.length > 0;
    }

    int trafficKindOf(Direction direction, long called, CallService service) {
        int byNumber = Math.min(
                kindByAreaCode[PhoneNumber.areaCode(called)], kindByExchangeCode[PhoneNumber.exchangeCode(called) + 1]);
        int special = Math.min(byNumber, kindByService[service.ordinal()]);
        return direction == Direction.TERMINATING ? TERMINATING : special == NO_MATCH ? ORDINARY : special;
    }

    /** Narrows a traffic kind to the call's class. The result serves as a kind for {@link #meter}. */
    int withClassOf(CallFacts call, int kind) {
        return (kind == TERMINATING ? terminating : originating).classOf(call) * kinds + kind;
    }

    /** The meter's index in the {@code RatingDictionary}. */
    int meter(int kind, Jurisdiction jurisdiction, AccessMeter.Measure measure) {
        return meters[index(kind, jurisdiction, measure)];
    }

    private static int index(int kind, Jurisdiction jurisdiction, AccessMeter.Measure measure) {
        return (kind * JURISDICTIONS + jurisdiction.ordinal()) * MEASURES + measure.ordinal();
    }

    private static int firstKind(List<AccessRules.SpecialTraffic> special, Predicate<AccessRules.SpecialTraffic> fits) {
        for (int i = 0; i < special.size(); i++) {
            if (fits.test(special.get(i))) {
                return FIRST_SPECIAL + i;
            }
        }
        return NO_MATCH;
    }
}
