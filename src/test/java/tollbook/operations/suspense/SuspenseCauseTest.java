package tollbook.operations.suspense;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.common.Bytes;
import tollbook.common.phone.PhoneNumber;
import tollbook.rating.result.RatedBlock;
import tollbook.store.StoreFixture;

class SuspenseCauseTest {
    private final CallBlock calls = new CallBlock(1);

    @BeforeEach
    void makeACall() {
        calls.rows = 1;
        calls.calling[0] = 3045380100L;
        calls.called[0] = 3049990123L;
        calls.billed[0] = PhoneNumber.NONE;
    }

    @Test
    void callsToAnUnknownPrefixAreGroupedByThatPrefix() {
        SuspenseCause cause = causeOf(Outcome.UNKNOWN_CALLED);
        calls.called[0] = 3049999876L;

        assertThat(cause.key()).isEqualTo("prefix:304-999");
        assertThat(cause.describe(412))
                .isEqualTo("412 calls to 304-999: add prefix 304999 with its rate center to numbering.csv");
        assertThat(causeOf(Outcome.UNKNOWN_CALLED)).isEqualTo(cause);
    }

    @Test
    void anUnknownLineIsTheNumberThatWouldPay() {
        assertThat(causeOf(Outcome.UNKNOWN_LINE).key()).isEqualTo("line:3045380100");

        calls.attributes[0] = CallAttributes.ofService(CallService.COLLECT);
        assertThat(causeOf(Outcome.UNKNOWN_LINE).key()).isEqualTo("line:3049990123");

        calls.billed[0] = 3045380177L;
        assertThat(causeOf(Outcome.UNKNOWN_LINE).key()).isEqualTo("line:3045380177");
    }

    @Test
    void aMissingNumberHasItsOwnKey() {
        calls.calling[0] = PhoneNumber.NONE;

        assertThat(causeOf(Outcome.UNKNOWN_LINE).key()).isEqualTo("line:none");
        assertThat(causeOf(Outcome.UNKNOWN_CALLING).key()).isEqualTo("number:from");
    }

    @Test
    void anAccessCallNamesItsCarrierOrTrunk() {
        calls.attributes[0] = CallAttributes.ofAccess(Direction.TERMINATING, 288);
        calls.trunk.add(Bytes.paddedUtf8("TG\t7"), 0, 4);

        assertThat(causeOf(Outcome.UNKNOWN_CARRIER).describe(1))
                .isEqualTo("1 call of carrier 0288: add 0288 to carriers.csv");
        assertThat(causeOf(Outcome.UNKNOWN_TRUNK).key()).isEqualTo("trunk:TG?7");
    }

    @ParameterizedTest
    @CsvSource({
        "NO_TOLL_RATE, DIRECT, rate:hardy/anytime/toll",
        "NO_LOCAL_RATE, DIRECT, rate:hardy/res-premium/local",
        "NO_SERVICE_RATE, DIRECT, rate:hardy/res-premium/special",
        "NO_SERVICE_RATE, COLLECT, rate:hardy/collect",
        "NO_SERVICE_RATE, UNKNOWN, service:unknown",
        "NO_TOLL_PLAN, DIRECT, toll-plan:3045380100"
    })
    void aMissingRateNamesWhatTheTariffLacks(Outcome outcome, CallService service, String key) {
        calls.attributes[0] = CallAttributes.ofService(service);

        assertThat(causeOf(outcome).key()).isEqualTo(key);
    }

    @Test
    void aBadRecordIsDescribedByItsOutcome() {
        SuspenseCause cause = causeOf(Outcome.CUT_SHORT);

        assertThat(cause.key()).isEqualTo("cut-short");
        assertThat(cause.describe(2)).startsWith("2 records: the record is cut short; mend the format");
    }

    @Test
    void allWrittenOffRecordsShareOneCause() {
        assertThat(causeOf(Outcome.WRITTEN_OFF_UNREAD))
                .isEqualTo(causeOf(Outcome.WRITTEN_OFF))
                .extracting(SuspenseCause::key)
                .isEqualTo("written-off");
    }

    /** The row's payer is line 0, the dictionary's only line. */
    private SuspenseCause causeOf(Outcome outcome) {
        return SuspenseCause.of(
                outcome,
                calls,
                new RatedBlock(1),
                0,
                () -> StoreFixture.configuration(StoreFixture.FIRST_LINE)
                        .catalog()
                        .dictionary());
    }
}
