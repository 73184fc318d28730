package tollbook.cdr.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.testing.AsteriskRow.bridge;
import static tollbook.testing.AsteriskRow.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.testing.AsteriskRow;

class CallGroupTest extends AssemblyFixture {
    @Test
    void aLegThatAnotherCallerPicksUpKeepsItsOwnCall() {
        assertThat(events(
                        "leg,a,0," + STRANGER + ",8005550100,300,a,b",
                        "leg,b,0," + STRANGER + ",101,40,b,",
                        "leg,c,200,102,5900,100,c,a"))
                .containsExactly(STRANGER + " 8005550100 300");
    }

    @Test
    void aStopEndsItsStartWhicheverPartyHangsUp() {
        assertThat(events(
                        "start,c,0,101,7035550118,,a,b",
                        "stop,c,75,7035550118,101,,b,a",
                        "stop,c,76,101,7035550118,,a,b",
                        "start,c,30,101,7035550118,,a,b"))
                .containsExactly("3045300101 7035550118 75");
    }

    @Test
    void aStartWhoseStopIsLostIsNotEndedByTheNextCallWithItsId() {
        assertThat(events(
                        "start,c,0,101,7035550118,,,",
                        "start,c,5000,102,2025550164,,,",
                        "stop,c,5040,102,2025550164,,,"))
                .containsExactly("3045300102 2025550164 40", "AWAITING_PART");
    }

    @Test
    void aSummaryThatIsSentAgainIsBilledOnce() {
        assertThat(events(
                        "start,c,0,101,7035550118,,,",
                        "summary,c,0,101,7035550118,75,,",
                        "summary,c,1,101,7035550118,75,,"))
                .containsExactly("3045300101 7035550118 75");
        assertThat(events("summary,c,0,101,7035550118,75,,", "summary,c,1,101,7035550118,90,,"))
                .containsExactly("3045300101 7035550118 75", "UNCLEAR_PARTS");
    }

    @Test
    void theStretchesOfALongCallAddUp() {
        assertThat(events(
                        "first,a,0,101,7035550118,90000,,",
                        "next,b,90000,101,7035550118,86400,,",
                        "next,c,176400,101,7035550118,20,,"))
                .containsExactly("3045300101 7035550118 176420");
    }

    @Test
    void aStretchAfterALostOneWaits() {
        assertThat(events("first,a,0,101,7035550118,90000,,", "next,c,176400,101,7035550118,20,,"))
                .containsExactly("AWAITING_PART", "AWAITING_PART");
    }

    @Test
    void theDialedLegSaysWhereAForwardWentAndForHowLong() {
        assertThat(events("leg,a,0,102,101,100,a,b", "leg,b,10,102,7035550118,90,b,"))
                .containsExactly("3045300101 7035550118 90");
        assertThat(events("leg,a,0,101,917035550118,100,a,", "dialed,b,10,3045300102,7035550118,90,b,a"))
                .containsExactly("3045300101 7035550118 90");
    }

    @Test
    void aCallThatOnlyTheSwitchAnsweredIsNotBilled() {
        assertThat(events("leg,a,0,101,917035550118,9,a,b", "leg,b,0,101,7035550118,0,b,"))
                .isEmpty();
    }

    @Test
    void aKeyWithOverTenThousandRecordsIsRefused() {
        CallBlock one = parse("start,c," + AsteriskRow.FIRST_SECOND + ",101,7035550118,,a,b\n", "own");
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i <= CallGroup.MAX_PARTS; i++) {
            one.parts.answerMillis[0]++;
            parts.add(new Part(one.parts, 0, i));
        }

        assertThat(CallGroup.of(parts).get(0).assemble())
                .hasSize(10_001)
                .allMatch(record -> record.outcome() == Outcome.TOO_MANY_PARTS);
    }

    @Test
    void damagedRecordsEachKeepOneResult() {
        String call = bridge("carrier-1", local("917035550118", 1, 1))
                        .numbers(STRANGER, "101")
                        .at(0, 6, 90)
                + bridge(local("917035550118", 1, 2), "carrier-2")
                        .numbers(STRANGER, "917035550118")
                        .dialing(TOLL)
                        .at(0, 6, 90)
                + bridge("carrier-2", "102-3").numbers("17035550118", "102").at(96, 5, 130);
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            char[] text = call.toCharArray();
            for (int i = 0; i < 4; i++) {
                text[random.nextInt(text.length)] = "012;/-@&, ".charAt(random.nextInt(10));
            }
            List<Part> parts = partsOf(parse(call + new String(text), "asterisk"));

            assertThat(CallGroup.of(parts).stream()
                            .flatMap(group -> group.assemble().stream())
                            .map(AssembledRecord::part))
                    .containsExactlyInAnyOrderElementsOf(parts);
        }
    }

    @Test
    void aDialedLegThatStartsWithItsCallerIsNotTakenForTheCaller() {
        assertThat(events("leg,a,0,101,7035550118,90,a,", "dialed,b,0,101,7035550118,90,b,a"))
                .containsExactly("3045300101 7035550118 90");
        assertThat(events("leg,a,0,101,7035550118,90,a,b", "dialed,b,0,101,7035550118,90,b,a"))
                .containsExactly("3045300101 7035550118 90");
    }

    @Test
    void aTollFreeCallThatATelephoneForwardsIsTwoCallsInOneRecord() {
        CallBlock calls = parse(
                "bridge,a," + AsteriskRow.FIRST_SECOND + "," + STRANGER + ",7035550118,100,1,2,8005550100,101\n",
                "own");

        assertThat(Outcome.ALL.get(calls.presetOutcome[0])).isEqualTo(Outcome.UNCLEAR_PARTS);
        assertThat(events("bridge,a,0," + STRANGER + ",102,100,1,2,8005550100,101"))
                .containsExactly(STRANGER + " 8005550100 100");
    }
}
