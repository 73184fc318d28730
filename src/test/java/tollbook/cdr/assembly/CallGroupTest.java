package tollbook.cdr.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.testing.AsteriskRow.bridge;
import static tollbook.testing.AsteriskRow.local;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.format.SwitchFormat;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.YamlFile;
import tollbook.common.phone.PhoneNumber;
import tollbook.testing.AsteriskRow;
import tollbook.testing.Site;

/** Reads the records of a call, and assembles them in every order. Extension 10N calls from 304-530-010N. */
class CallGroupTest {
    private static final String STRANGER = "2125550147";
    private static final String OWN_LINE = "3048220199";
    private static final String TOLL = "PJSIP/17035550118@carrier,60";
    private static final String EVENTS = """
            times: epoch-seconds
            fields: {call_id: 2, answer_time: 3, calling: 4, called: 5, in_leg: 7, out_leg: 8}
            records:
              - {when: {1: start}, part: start}
              - {when: {1: stop}, part: stop}
              - {when: {1: summary}, part: summary, fields: {duration: 6}}
              - {when: {1: first}, part: first, fields: {duration: 6}}
              - {when: {1: next}, part: next, fields: {duration: 6}}
              - {when: {1: leg}, part: leg, fields: {duration: 6}}
              - {when: {1: dialed}, part: dialed-leg, fields: {duration: 6}}
            """;

    @TempDir
    Path folder;

    @Test
    void aTransferredOutsideCallIsBilledOnceForAllItsTime() {
        assertThat(billed(
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(0, 6, 40),
                        bridge("carrier-2", "102-3")
                                .numbers("17035550118", "102")
                                .at(46, 5, 130)))
                .containsExactly("3045300101 7035550118 170");
    }

    @Test
    void theExtensionThatTransfersACallOutPays() {
        assertThat(billed(
                        bridge("102-1", "101-2").numbers("102", "101").at(0, 6, 40),
                        bridge("102-1", "carrier-3")
                                .numbers("102", "917035550118")
                                .dialing(TOLL)
                                .at(46, 5, 130)))
                .containsExactly("3045300101 7035550118 130");
    }

    @Test
    void anExtensionThatConsultsPaysWhileTheOtherWaits() {
        assertThat(billed(
                        bridge("102-1", "101-2").numbers("102", "101").at(0, 6, 40),
                        bridge("101-2", "carrier-3")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(46, 5, 20),
                        bridge("102-1", "carrier-3")
                                .numbers("102", "101")
                                .dialing("PJSIP/101")
                                .at(71, 0, 100)))
                .containsExactly("3045300101 7035550118 120");
    }

    @Test
    void aCallTransferredWhileItRingsIsBilledToTheLineThatDialed() {
        assertThat(billed(
                        bridge("carrier-1", "101-2")
                                .numbers(STRANGER, "3045300101")
                                .at(0, 6, 40),
                        bridge("101-3", "carrier-4")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(40, 6, 0),
                        bridge("carrier-1", "carrier-4")
                                .numbers(STRANGER, "3045300101")
                                .dialing("PJSIP/101")
                                .at(46, 9, 100)))
                .containsExactly(STRANGER + " 3045300101 40", "3045300101 7035550118 100");
    }

    @Test
    void theLastOfSeveralForwardsPays() {
        assertThat(billed(
                        bridge("103-1", local("102", 1, 1))
                                .numbers("103", "101")
                                .at(0, 9, 60),
                        bridge(local("102", 1, 2), local("917035550118", 2, 1))
                                .numbers("103", "102")
                                .at(0, 9, 60),
                        bridge(local("917035550118", 2, 2), "carrier-2")
                                .numbers("103", "917035550118")
                                .dialing(TOLL)
                                .at(0, 9, 60)))
                .containsExactly("3045300102 7035550118 60");
    }

    @Test
    void aLocalPairThatDropsOutLeavesOneCall() {
        assertThat(billed(
                        bridge("101-1", local("917035550118", 1, 1))
                                .numbers("101", "917035550118")
                                .at(0, 6, 1),
                        bridge(local("917035550118", 1, 2), "carrier-2")
                                .numbers("101", "917035550118")
                                .dialing(TOLL)
                                .at(0, 6, 1),
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .at(7, 0, 89)))
                .containsExactly("3045300101 7035550118 90");
    }

    @Test
    void eitherHalfOfALocalPairWaitsForTheOther() {
        assertThat(billed(bridge("101-1", local("917035550118", 1, 1))
                        .numbers("101", "917035550118")
                        .at(0, 6, 90)))
                .containsExactly("AWAITING_PART");
        assertThat(billed(bridge(local("917035550118", 1, 2), "carrier-2")
                        .numbers("102", "917035550118")
                        .dialing(TOLL)
                        .at(0, 6, 90)))
                .containsExactly("AWAITING_PART");
    }

    @Test
    void aPortThatIsUsedAgainAtOnceCarriesAnotherCall() {
        assertThat(billed(
                        bridge("101-1", "DAHDI/1-1")
                                .numbers("101", "917035550118")
                                .at(0, 6, 40),
                        bridge("102-2", "DAHDI/1-1")
                                .numbers("102", "912025550164")
                                .at(46, 6, 70)))
                .containsExactly("3045300101 7035550118 40", "3045300102 2025550164 70");
    }

    @Test
    void channelNamesThatComeAgainAfterARestartAreAnotherCall() {
        assertThat(billed(
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .at(0, 6, 40),
                        bridge("101-1", "carrier-2")
                                .numbers("101", "917035550118")
                                .at(100, 6, 70)))
                .containsExactly("3045300101 7035550118 40", "3045300101 7035550118 70");
    }

    @Test
    void nothingIsGuessedWhenTwoTelephonesRangBeforeTheCallWentOut() {
        assertThat(billed(
                        bridge("carrier-1", "101-2")
                                .numbers(STRANGER, "s")
                                .dialing("PJSIP/101&PJSIP/102")
                                .at(0, 15, 0),
                        bridge("carrier-1", "carrier-4")
                                .numbers(STRANGER, "917035550118")
                                .dialing(TOLL)
                                .at(15, 5, 60)))
                .containsExactly("UNCLEAR_PARTS");
    }

    @Test
    void aForwardToTwoNumbersAtOnceIsUnclear() {
        assertThat(billed(bridge("carrier-1", "carrier-2")
                        .numbers(STRANGER, "101")
                        .dialing("PJSIP/2025550164@carrier&" + TOLL)
                        .at(0, 5, 60)))
                .containsExactly("UNCLEAR_PARTS");
    }

    @Test
    void aCallDialedFromAMacroIsTheCallers() {
        assertThat(billed(bridge("101-1", "carrier-2")
                        .numbers("101", "s")
                        .dialing("SIP/carrier/17035550118,300")
                        .at(0, 5, 60)))
                .containsExactly("3045300101 7035550118 60");
    }

    @Test
    void aCallToOneOfOurLinesIsBilledOnceHoweverManyTelephonesRing() {
        assertThat(billed(
                        bridge("ann-1", "a-2")
                                .numbers("3045300101", OWN_LINE)
                                .dialing("PJSIP/a&PJSIP/b")
                                .at(0, 5, 0),
                        bridge("ann-1", "b-3")
                                .numbers("3045300101", OWN_LINE)
                                .dialing("PJSIP/a&PJSIP/b")
                                .at(0, 5, 70),
                        bridge("ann-1", "b-3").numbers("3045300101", OWN_LINE).at(75, 0, 100)))
                .containsExactly("3045300101 " + OWN_LINE + " 170");
    }

    @Test
    void aCallToOneOfOurLinesAndItsForwardAreTwoCalls() {
        assertThat(billed(
                        bridge("101-1", local("17035550118", 1, 1))
                                .numbers("101", "9" + OWN_LINE)
                                .at(0, 5, 100),
                        bridge(local("17035550118", 1, 2), "carrier-2")
                                .numbers("101", "17035550118")
                                .dialing(TOLL)
                                .at(0, 5, 100)))
                .containsExactly("3045300101 " + OWN_LINE + " 100", OWN_LINE + " 7035550118 100");
    }

    @Test
    void sevenDigitsAreInTheForwardingLinesArea() {
        assertThat(billed(bridge("carrier-1", "carrier-2")
                        .numbers(STRANGER, "3045300101")
                        .dialing("PJSIP/carrier/5380199")
                        .at(0, 5, 60)))
                .containsExactly("3045300101 3045380199 60");
        assertThat(events("leg,a,0," + STRANGER + ",101,100,a,b", "leg,b,0," + STRANGER + ",5380199,100,b,"))
                .containsExactly("3045300101 3045380199 100");
    }

    @Test
    void anEmergencyCallStaysOneWhereverItIsRouted() {
        assertThat(billed(
                        bridge("101-1", local("17035550118", 1, 1))
                                .numbers("101", "911")
                                .at(0, 5, 100),
                        bridge(local("17035550118", 1, 2), "carrier-2")
                                .numbers("101", "17035550118")
                                .dialing(TOLL)
                                .at(0, 5, 100)))
                .containsExactly("3045300101 911 100");
        assertThat(events("leg,a,0,101,911,100,a,b", "leg,b,0,101,7035550118,100,b,"))
                .containsExactly("3045300101 911 100");
        assertThat(billed(bridge("101-1", "carrier-2")
                        .numbers("101", "500")
                        .dialing("PJSIP/911@carrier")
                        .at(0, 5, 60)))
                .containsExactly("3045300101 911 60");
    }

    @Test
    void anAnalogPortThatAnswersAtOnceCarriesAnotherCall() {
        assertThat(billed(
                        bridge("101-1", "DAHDI/1-1")
                                .numbers("101", "917035550118")
                                .at(0, 1, 50),
                        bridge("102-2", "DAHDI/1-1")
                                .numbers("102", "912025550164")
                                .at(52, 1, 60)))
                .containsExactly("3045300101 7035550118 50", "3045300102 2025550164 60");
    }

    @Test
    void eachTollFreeCallerInAConferenceIsBilled() {
        assertThat(billed(
                        bridge("carrier-1", "carrier-2")
                                .numbers(STRANGER, "8005550100")
                                .at(0, 1, 300),
                        bridge("carrier-2", "")
                                .numbers("2125550148", "8005550100")
                                .at(100, 1, 200)))
                .containsExactly(STRANGER + " 8005550100 300", "2125550148 8005550100 200");
    }

    @Test
    void onlyTheBranchThatAnsweredCounts() {
        String both = "PJSIP/desk&" + TOLL;

        assertThat(billed(bridge("carrier-1", "desk-2")
                        .numbers(STRANGER, "3045300101")
                        .dialing(both)
                        .at(0, 5, 60)))
                .containsExactly(STRANGER + " 3045300101 60");
        assertThat(billed(bridge("carrier-1", "carrier-2")
                        .numbers(STRANGER, "3045300101")
                        .dialing(both)
                        .at(0, 5, 60)))
                .containsExactly("3045300101 7035550118 60");
    }

    @Test
    void aForwardWhoseNumberCannotBeReadIsUnclear() {
        assertThat(billed(bridge("102-1", "carrier-2")
                        .numbers("102", "101")
                        .dialing("PJSIP/carrier/ww17035550118")
                        .at(0, 5, 60)))
                .containsExactly("UNCLEAR_PARTS");
    }

    @Test
    void anAnnouncementDuringATransferDoesNotHideWhoTransferred() {
        assertThat(billed(
                        bridge("102-1", "101-2").numbers("102", "101").at(0, 5, 35),
                        bridge("102-1", "").numbers("102", "917035550118").at(40, 0, 4),
                        bridge("102-1", "carrier-3")
                                .numbers("102", "917035550118")
                                .dialing(TOLL)
                                .at(44, 6, 130)))
                .containsExactly("3045300101 7035550118 130");
    }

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

    private List<String> billed(String... rows) {
        return inEveryOrder(parse(String.join("", rows), "asterisk"));
    }

    /** Each row has the kind, id, second, two numbers, length and two legs. */
    private List<String> events(String... rows) {
        StringBuilder text = new StringBuilder();
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            cells[2] = Long.toString(AsteriskRow.FIRST_SECOND + Long.parseLong(cells[2]));
            text.append(String.join(",", cells)).append('\n');
        }
        return inEveryOrder(parse(text.toString(), "own"));
    }

    private static List<String> inEveryOrder(CallBlock calls) {
        List<Part> parts = new ArrayList<>(partsOf(calls));
        assertThat(parts).hasSize(calls.rows);
        List<String> first = describe(parts);
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            Collections.shuffle(parts, random);
            assertThat(describe(parts)).isEqualTo(first);
        }
        return first;
    }

    private static List<Part> partsOf(CallBlock calls) {
        return IntStream.range(0, calls.rows)
                .filter(calls::isPart)
                .mapToObj(row -> new Part(calls.parts, row, row))
                .toList();
    }

    /** Leaves out the records that are joined, unanswered or to an extension. */
    private static List<String> describe(List<Part> parts) {
        return CallGroup.of(parts).stream()
                .flatMap(group -> group.assemble().stream())
                .filter(record -> record.outcome() == null
                        ? record.durationMillis() > 0 && (record.attributes() & CallAttributes.TO_EXTENSION) == 0
                        : record.outcome() != Outcome.JOINED)
                .map(record -> record.outcome() != null
                        ? record.outcome().name()
                        : PhoneNumber.format(record.calling()) + " " + PhoneNumber.format(record.called()) + " "
                                + record.durationMillis() / 1000)
                .sorted()
                .toList();
    }

    private CallBlock parse(String text, String format) {
        Site.write(folder.resolve("formats/own.yml"), EVENTS);
        ConfigFaults faults = new ConfigFaults();
        SwitchFormat mapping =
                FormatRegistry.read(new ConfigFolder(folder, faults)).get(format);
        DialPlan dialPlan = DialPlan.read(YamlFile.parse(
                "{dial_prefix: 9, extensions: {101: 3045300101, 102: 3045300102, 103: 3045300103}}", "source", faults));
        faults.throwIfAny();
        RecordReader reader = new RecordReader();
        reader.prepare(new ParseSettings(
                mapping,
                new FileLayout(format, ',', List.of(), 8, true),
                ZoneOffset.UTC,
                dialPlan,
                new ParseSettings.Site(
                        "pbx", Set.of(3045300101L, 3045300102L, 3045300103L, 3048220199L, 8005550100L)::contains)));
        CallBlock calls = new CallBlock(20);
        reader.readText(Bytes.utf8(text), 0, Bytes.utf8(text).length, calls);
        return calls;
    }
}
