package tollbook.operations.report;

import java.util.HashMap;
import java.util.Map;
import tollbook.cdr.call.CallBlock;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.phone.WorldNumbers;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.Place;
import tollbook.rating.result.CallCost;
import tollbook.rating.result.RatedBlock;

/** Names where a rated call went, coarsely enough for a report. Not thread-safe. */
final class Destinations {
    /** A country code has at most three digits. */
    private static final int COUNTRY_CODE_DIGITS = 3;

    private final NumberingPlan numbering;
    private final Map<String, String> namesByPrefix = new HashMap<>();

    Destinations(NumberingPlan numbering) {
        this.numbering = numbering;
    }

    /** A state, or for a call abroad the deck's prefix and the country, such as "+447 United Kingdom". */
    String of(CallBlock calls, RatedBlock rated, int row) {
        long called = calls.called[row];
        if (!CallCost.appliesTo(calls, rated, row)) {
            return "features";
        }
        if (CallCost.comesIn(calls, rated, row)) {
            return PhoneNumber.isTollFree(called) ? "inbound toll-free" : "inbound";
        }
        if (PhoneNumber.isInternational(called)) {
            String digits = PhoneNumber.format(called).substring("011".length());
            return abroad(digits, CallCost.prefixDigits(CallCost.at(calls, rated, row)));
        }
        long place = numbering.placeOf(called);
        if (!Place.isKnown(place)) {
            return PhoneNumber.isTollFree(called)
                    ? "toll-free"
                    : PhoneNumber.isServiceCode(called) ? "service codes" : "unknown";
        }
        return Place.stateId(place) == Place.FOREIGN_STATE
                ? "+1" + PhoneNumber.areaCode(called)
                : numbering.states().get(Place.stateId(place));
    }

    private String abroad(String digits, int prefixDigits) {
        String start = digits.substring(0, Math.min(digits.length(), Math.max(prefixDigits, COUNTRY_CODE_DIGITS)));
        return namesByPrefix.computeIfAbsent(
                prefixDigits + " " + start, key -> WorldNumbers.describePrefix(start, prefixDigits));
    }
}
