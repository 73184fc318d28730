package tollbook.rating;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.common.Interner;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.TariffVersion;
import tollbook.rating.result.AccessMeter;

/**
 * Chooses the {@link AccessMeter} for an access record, under one tariff version. Immutable.
 *
 * <p>A record first gets a traffic kind: terminating, ordinary originating, or one of the tariff's special originating
 * kinds, such as toll-free. There is one meter for each combination of traffic kind, jurisdiction and measure.
 */
final class AccessMeters {
    private static final int TERMINATING = 0;
    private static final int ORDINARY = 1;
    private static final int FIRST_SPECIAL = 2;
    private static final int NO_MATCH = Integer.MAX_VALUE;
    private static final int JURISDICTIONS = Jurisdiction.values().length;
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
        int kinds = rules == null ? 0 : FIRST_SPECIAL + special.size();
        meters = new int[kinds * JURISDICTIONS * MEASURES];
        for (int kind = 0; kind < kinds; kind++) {
            Direction direction = kind == TERMINATING ? Direction.TERMINATING : Direction.ORIGINATING;
            String factor = kind < FIRST_SPECIAL
                    ? ""
                    : special.get(kind - FIRST_SPECIAL).factor();
            for (Jurisdiction jurisdiction :
                    List.of(Jurisdiction.INTRASTATE, Jurisdiction.INTERSTATE, Jurisdiction.UNKNOWN)) {
                for (AccessMeter.Measure measure : AccessMeter.Measure.values()) {
                    meters[index(kind, jurisdiction, measure)] = meterIds.idOf(
                            new AccessMeter(version.effectiveDay(), direction, factor, jurisdiction, measure));
                }
            }
        }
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
