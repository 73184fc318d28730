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
 * The access meters of one tariff version. Traffic is of a kind: terminating, ordinary originating, or one of the
 * tariff's special kinds. Each kind is metered apart by what the numbers show and by what is counted.
 */
final class AccessMeters {
    private static final int TERMINATING = 0;
    private static final int ORDINARY = 1;
    private static final int FIRST_SPECIAL = 2;
    private static final int NO_MATCH = Integer.MAX_VALUE;
    private static final int JURISDICTIONS = Jurisdiction.values().length;
    private static final int MEASURES = AccessMeter.Measure.values().length;

    /** Each of these gives the first special kind that its test fits, so the least of them is the first of all. */
    private final int[] kindByAreaCode = new int[1000];

    private final int[] kindByExchangeCode = new int[1001];
    private final int[] kindByService = new int[CallService.values().length];
    private final int[] meters;

    AccessMeters(TariffVersion version, Interner<AccessMeter> ids) {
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
            for (Jurisdiction shown : List.of(Jurisdiction.INTRASTATE, Jurisdiction.INTERSTATE, Jurisdiction.UNKNOWN)) {
                for (AccessMeter.Measure measure : AccessMeter.Measure.values()) {
                    meters[index(kind, shown, measure)] =
                            ids.idOf(new AccessMeter(version.effectiveDay(), direction, factor, shown, measure));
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

    int meter(int kind, Jurisdiction shown, AccessMeter.Measure measure) {
        return meters[index(kind, shown, measure)];
    }

    private static int index(int kind, Jurisdiction shown, AccessMeter.Measure measure) {
        return (kind * JURISDICTIONS + shown.ordinal()) * MEASURES + measure.ordinal();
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
