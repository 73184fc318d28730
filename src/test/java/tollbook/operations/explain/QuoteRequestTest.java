package tollbook.operations.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.common.phone.PhoneNumber;

/** From what an operator types to the record that is priced. */
class QuoteRequestTest {
    private static final ZoneId EASTERN = ZoneId.of("America/New_York");

    @Test
    void aTimeWithNoOffsetIsInTheSitesZone() {
        long expected = Instant.parse("2026-11-17T15:00:00Z").toEpochMilli();

        assertThat(QuoteRequest.parseAnswerMillis("2026-11-17 10:00", EASTERN)).hasValue(expected);
        assertThat(QuoteRequest.parseAnswerMillis("2026-11-17T15:00:00Z", EASTERN))
                .hasValue(expected);
        assertThat(QuoteRequest.parseAnswerMillis("soon", EASTERN)).isEmpty();
    }

    @Test
    void aDurationIsSecondsUpToAWeek() {
        assertThat(QuoteRequest.parseDurationMillis("61.5")).hasValue(61_500);
        assertThat(QuoteRequest.parseDurationMillis("604801")).isEmpty();
        assertThat(QuoteRequest.parseDurationMillis("long")).isEmpty();
    }

    @Test
    void sevenDigitsTakeTheCallersAreaCode() {
        CallRecord record = new QuoteRequest(
                        0, 60_000, "3045380100", "5380199", "", "", CallService.COLLECT, true, null)
                .toRecord();

        assertThat(PhoneNumber.format(record.called())).isEqualTo("3045380199");
        assertThat(record.billed()).isEqualTo(PhoneNumber.NONE);
        assertThat(CallAttributes.service(record.attributes())).isEqualTo(CallService.COLLECT);
        assertThat(CallAttributes.isPayphone(record.attributes())).isTrue();
        assertThat(CallAttributes.direction(record.attributes())).isEqualTo(Direction.NONE);
    }

    @Test
    void anAccessCallCarriesItsDirectionCarrierAndTrunk() {
        QuoteRequest.AccessRoute route = QuoteRequest.AccessRoute.parse(Direction.TERMINATING, "0288", "", "2001")
                .orElseThrow();

        CallRecord record = new QuoteRequest(
                        0, 60_000, "2125550100", "3046430100", "", "", CallService.DIRECT, false, route)
                .toRecord();

        assertThat(CallAttributes.direction(record.attributes())).isEqualTo(Direction.TERMINATING);
        assertThat(CallAttributes.cic(record.attributes())).isEqualTo(288);
        assertThat(record.trunk()).isEqualTo("2001");
    }

    @Test
    void accessNeedsAllThreePartsAndACicOfAtMostFourDigits() {
        assertThat(QuoteRequest.AccessRoute.parse(Direction.NONE, "0288", "", "2001"))
                .isEmpty();
        assertThat(QuoteRequest.AccessRoute.parse(Direction.ORIGINATING, "10288", "", "2001"))
                .isEmpty();
        assertThat(QuoteRequest.AccessRoute.parse(Direction.ORIGINATING, "0288", "", ""))
                .isEmpty();
    }
}
