package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.TrunkRoute;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.CallCost;

/** The ordinals of these enums are in stored files. A constant may be added at the end, and nothing else may change. */
class StoredCodesTest {
    @Test
    void storedOrdinalsKeepTheirMeaning() {
        assertOrder(Outcome.class, 1 << 6, """
                RATED DUPLICATE UNANSWERED INBOUND INTERNAL OTHER_CARRIER BAD_TIME BAD_DURATION DURATION_OUT_OF_RANGE
                BAD_DIRECTION BAD_OLI BAD_QUOTE TOO_MANY_FIELDS CUT_SHORT TOO_LONG UNKNOWN_LINE UNKNOWN_CALLING
                UNKNOWN_CALLED NO_CALLING_CENTER NO_CALLED_CENTER UNKNOWN_CARRIER UNKNOWN_TRUNK NO_TARIFF_VERSION
                NO_SERVICE_RATE NO_LOCAL_RATE NO_TOLL_PLAN NO_TOLL_RATE
                NOT_A_CALL UNKNOWN_KIND MARKED_DAMAGED DAMAGED_NUMBER IMPLAUSIBLE_DURATION UNFINISHED WRITTEN_OFF
                WRITTEN_OFF_UNREAD WRITTEN_OFF_PARTIAL TOO_OLD CONFLICTING_COPY GARBLED""");
        assertOrder(CallService.class, 1 << 5, """
                DIRECT UNKNOWN OPERATOR COLLECT THIRD_PARTY PERSON CARD VERTICAL VERIFY INTERRUPT DIRECTORY_CONNECT
                THREE_WAY CALL_RETURN REPEAT_DIAL TRACE CONFERENCE""");
        assertOrder(Direction.class, 1 << 2, "NONE ORIGINATING TERMINATING");
        assertOrder(CallClass.class, 1 << 4, "NONE LOCAL TOLL TOLL_FREE CARD DIRECTORY OPERATOR FEATURE FREE ACCESS");
        assertOrder(
                Jurisdiction.class,
                1 << 3,
                "NONE LOCAL INTRALATA INTRASTATE INTERSTATE INTERNATIONAL UNKNOWN INTRASTATE_VOIP");
        assertOrder(
                CallCost.Gap.class, 1 << 8, "UNKNOWN_SUPPLIER NO_SUPPLIER NO_RATE NO_INBOUND_DECK NO_TOLL_FREE_DECK");
        assertOrder(TrunkRoute.class, 1 << 8, "DIRECT OWN_TANDEM OTHER_TANDEM TRANSIT");
        assertOrder(AccessMeter.Measure.class, 1 << 8, "MILLIS QUERIES VERTICAL_QUERIES");
    }

    private static void assertOrder(Class<? extends Enum<?>> type, int roomInItsBits, String names) {
        assertThat(Arrays.stream(type.getEnumConstants()).map(Enum::name).toList())
                .startsWith(names.split("\\s+"))
                .hasSizeLessThanOrEqualTo(roomInItsBits);
    }
}
