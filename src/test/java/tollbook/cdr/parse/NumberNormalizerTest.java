package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Fingerprints;
import tollbook.cdr.call.PayerHash;
import tollbook.cdr.format.DialPlan;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.YamlFile;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/** The forms of number that are read after the fingerprint, as they come out of a whole record. */
class NumberNormalizerTest {
    private static final DialPlan PBX = plan("""
            dial_prefix: [9, 8, 88, '*77']
            extensions: {101: 3045300101, 1611: 3045300102, 911: 3045300102, 988: 3045300102, ann: 3045300103}
            """);
    private static final DialPlan RULES = plan("""
            dial_prefix: 9
            rewrite:
              - {called: '00(\\d+)', to: '+$1'}
              - {called: '0044.*', to: '0'}
              - {called: '112', to: '911'}
              - {called: '\\d{3,5}', to: '2125550100'}
              - {called: '(3)?(04)?5550000', to: '$1$25380199'}
              - {calling: '2(\\d{3})', to: '3045302$1'}
            """);

    private static TestParser parser;

    @BeforeAll
    static void defineFormat(@TempDir Path folder) {
        parser = TestParser.withOwnFormat(folder, """
                habits: [extensions]
                fields: {answer_time: 1, duration: 2, calling: 3, called: 4, billed: 5, service: 6, routed: 7, dialed: 8}
                optional: [billed, service]
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Room 12\" <sip:7035550118@pbx.example>;tag=4f1a",
                "Sales <sip:+17035550118@carrier.example;user=phone>",
                "\"a <b@c>; \\\"1\" <tel:+1-703-555-0118>",
                "\"Cut sho <sip:7035550118@pbx>",
                "\"5300101\" <7035550118>",
                "sip:%2b17035550118@pbx.example",
                "%22Ann%22%20%3Csip%3A7035550118%40pbx%3E",
                "%2B1%20703%20555%200118"
            })
    void aSipHeaderGivesTheNumberOfItsAddress(String header) throws Exception {
        String cell = '"' + header.replace("\"", "\"\"") + '"';

        TestParser.ParsedCall call = parse(DialPlan.NONE, cell + "," + cell + "," + cell);

        assertThat(List.of(call.calling(), call.called(), call.billed())).containsOnly("7035550118");
    }

    @ParameterizedTest
    @CsvSource({
        "917035550118.0, 7035550118",
        "95380100.00, 3045380100",
        "817035550118, 7035550118",
        "887035550118, 7035550118",
        "8885550100, 8885550100",
        "*775380100, 3045380100",
        "9*705380100, 3045380100",
        "*6795380100, 3045380100",
        "sip:917035550118@pbx, 7035550118",
        "1411, 411",
        "91611, 611",
        "911, 911",
        "+911, 911",
        "1988, 988",
        "9988, 988",
        "91911, 911",
        "919501022, 3049501022",
        "sos, 911",
        "<urn:service:SOS.police>, 911",
        "9442079460000, 011442079460000",
        "9971501234567, 011971501234567"
    })
    void theseLeaveThePbx(String dialed, String called) throws Exception {
        for (String calling : List.of("101", "3045300101", "Ann <sip:ann@pbx>")) {
            TestParser.ParsedCall call = parse(PBX, calling + "," + dialed);

            assertThat(call.called()).isEqualTo(called);
            assertThat(call.attributes()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1611", "*1411", "Desk <sip:101@pbx>", "Gateway <sip:204.11.192.22>"})
    void theseStayInside(String dialed) throws Exception {
        assertThat(parse(PBX, "101," + dialed).attributes() & CallAttributes.BETWEEN_EXTENSIONS)
                .isNotZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"9911", "91988", "8911", "7911", "81911", "99911", "0911", "8988"})
    void whatMayFollowAPrefixThatWasNotGivenIsNotInternal(String dialed) throws Exception {
        assertThat(parse(DialPlan.NONE, "101," + dialed).attributes()).isEqualTo(CallAttributes.CALLED_IN_DOUBT);
    }

    @Test
    void digitsTooManyForANumberAreNotInternal() throws Exception {
        assertThat(parse(DialPlan.NONE, "101,9101028817035550118").attributes()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"9911, 9911", "9988, 9988", "8911, 911", "2911, 7035552911", "2100, 7035552100"})
    void aRuleCannotChargeWhatMayBeAnEmergency(String dialed, String called) throws Exception {
        DialPlan plan = plan("""
                extensions: {2911: 3045300101}
                rewrite: [{called: '8911', to: '911'}, {called: '(\\d{4})', to: '703555$1'}]
                """);

        assertThat(parse(plan, "3045300101," + dialed).called()).isEqualTo(called);
    }

    @ParameterizedTest
    @CsvSource({
        "9, 900442079460000",
        "9, 9703555011812",
        "9, 971501234567",
        "[], 902125550100",
        "[], 612125550100",
        "[], 33142685300"
    })
    void aLongNumberThatCouldBeMisdialedIsInDoubt(String prefix, String dialed) throws Exception {
        TestParser.ParsedCall call = parse(plan("dial_prefix: " + prefix), "3045300101," + dialed);

        assertThat(call.called()).isEqualTo(dialed);
        assertThat(call.attributes()).isEqualTo(CallAttributes.CALLED_IN_DOUBT);
    }

    @ParameterizedTest
    @CsvSource({
        "9911, 17035550199, 911",
        "988, 102, 988",
        "411, 7035550199, 411",
        "918005550100, 7035550199, 8005550100",
        "7035550118, x8f3k2, 7035550118",
        "7911, 7035550199, 7911",
        "411, 911, 911",
        "0, 101, 101",
        "1611, 7035550199, 7035550199",
        "3045300101, 101, 101",
        "7035550118, 7035550199, 7035550199"
    })
    void theDialedNumberStandsIfTheSwitchOnlyTranslatedIt(String dialed, String translated, String called)
            throws Exception {
        assertThat(parse(PBX, "3045300102," + translated + ",,,," + dialed).called())
                .isEqualTo(called);
    }

    @ParameterizedTest
    @CsvSource({
        "442079460000, 011442079460000",
        "31612345678, 01131612345678",
        "971501234567, 011971501234567",
        "79161234567, 01179161234567",
        "919876543210, 011919876543210",
        // California, and New York with a digit too many.
        "4425550100, 4425550100",
        "21255501000, 21255501000",
        // Each could be an outside line's prefix and a number.
        "912125550100, 912125550100",
        "79162345678, 79162345678",
        "901144207946, 901144207946"
    })
    void digitsWithNoPlusAreInternationalIfTheyCanBeNothingElse(String written, String read) throws Exception {
        assertThat(parse(DialPlan.NONE, "3045300101," + written).called()).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource({
        "07035550118, collect, 7035550118",
        "907035550118, operator, 7035550118",
        "01442079460000, card, 011442079460000",
        "907035550118, '', 07035550118",
        "01442079460000, '', 01442079460000"
    })
    void anOperatorsZeroIsDroppedOnlyWithAService(String dialed, String service, String called) throws Exception {
        assertThat(parse(PBX, "101," + dialed + ",," + service).called()).isEqualTo(called);
    }

    @ParameterizedTest
    @CsvSource({
        "6565550100, +6565550100, 0116565550100",
        "912125550100, +912125550100, 011912125550100",
        "6565550100, +16565550100, 6565550100",
        "6565550100, +442079460000, 6565550100",
        "911, +911, 911"
    })
    void theRoutedNumberShowsThatTheSameDigitsAreInternational(String dialed, String routed, String called)
            throws Exception {
        assertThat(parse(PBX, "3045300101," + dialed + ",,," + routed).called()).isEqualTo(called);
    }

    @ParameterizedTest
    @CsvSource({
        "101028817035550118, 7035550118",
        "9101028817035550118, 7035550118",
        "*67101028817035550118, 7035550118",
        "9*671010288011442079460000, 011442079460000",
        "10102885380100, 3045380100"
    })
    void aCarrierCodeIsKept(String dialed, String called) throws Exception {
        TestParser.ParsedCall call = parse(PBX, "3045300101," + dialed);

        assertThat(call.called()).isEqualTo(called);
        assertThat(call.attributes()).isEqualTo(1L << 31 | 289 << 7);
    }

    @ParameterizedTest
    @CsvSource({
        "00442079460000, 011442079460000",
        "112, 911",
        "411, 2125550100",
        "304-555-0000, 3045380199",
        "5550000, 3045380199",
        "911, 911",
        "9988, 988",
        "91911, 911"
    })
    void theFirstRuleThatMatchesAppliesExceptToAnEmergency(String dialed, String called) throws Exception {
        TestParser.ParsedCall call = parse(RULES, "2101," + dialed);

        assertThat(List.of(call.calling(), call.called())).containsExactly("3045302101", called);
    }

    @Test
    void anExtensionThatARuleGivesItsLineStillCallsOthersInternally() throws Exception {
        assertThat(parse(RULES, "2101,voicemail").attributes() & CallAttributes.BETWEEN_EXTENSIONS)
                .isNotZero();
    }

    @ParameterizedTest
    @CsvSource({
        "00442079460000, 011442079460000",
        "917035550118, 7035550118",
        "411, 411",
        "3045550000, 3045550000",
        "910102885380100, 910102885380100"
    })
    void aStoredNumberIsReadAgainUnlessItIsSettled(String stored, String called) {
        assertThat(PhoneNumber.format(new StoredNumbers(RULES).called(PhoneNumber.parse(stored))))
                .isEqualTo(called);
    }

    @Test
    void aCopyOfACallThatWasStoredWithoutItsCarrierCodeIsAPlainRepeat() throws Exception {
        CallBlock calls = parser.parseBlock(
                record("3045300101,101028817035550118") + record("3045300101,7035550118"), DialPlan.NONE);

        assertThat(PayerHash.of(calls, 0)).isEqualTo(PayerHash.of(calls, 1));
    }

    @Test
    void theFingerprintIsOfTheNumbersAsTheParserReadsThem() throws Exception {
        CallBlock calls = parser.parseBlock(record("Ann <sip:3045300101@pbx>,442079460000"), PBX);
        long[] stored = calls.fingerprints.clone();

        calls.calling[0] = PhoneNumber.parse("Ann <sip:3045300101@pbx>");
        calls.called[0] = PhoneNumber.parse("442079460000");
        Fingerprints.compute(calls);

        assertThat(calls.fingerprints).isEqualTo(stored);
    }

    @Test
    void ordinaryPbxDialingAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        NumberNormalizer normalizer = new NumberNormalizer(RULES, number -> false);
        byte[] text = Bytes.paddedUtf8("917035550118");
        long parsed = NumberParser.parse(text, 0, 12);
        normalizer.load(text, 0, 12, parsed).asCalled(3045300101L, PhoneNumber.NONE, false);

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 10_000; i++) {
            normalizer.load(text, 0, 12, parsed).asCalled(3045300101L, PhoneNumber.NONE, false);
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }

    @Test
    void damagedTextNeverFailsAndNeverGivesDigitsThatItLacks() {
        Random random = new Random(1);
        List<String> sound = List.of(
                "\"A\" <sip:+17035550118@h>;t=1", "9*671010288011442079460000", "917035550118.0", "01442079460000");
        String marks = "0119%<>\"\\@;:.*#+ a\u00e9";
        NumberNormalizer plain = new NumberNormalizer(PBX, PBX.extensions()::containsKey);
        NumberNormalizer ruled = new NumberNormalizer(RULES, number -> false);
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(sound.get(i % sound.size()));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                String mark = String.valueOf(marks.charAt(random.nextInt(marks.length())));
                text.replace(at, at + random.nextInt(4), mark.repeat(i % 997 == 0 ? 600 : random.nextInt(2)));
            }
            byte[] bytes = Bytes.paddedUtf8(text.toString());
            int end = bytes.length - Bytes.PADDING_BYTES;
            long parsed = NumberParser.parse(bytes, 0, end);
            ruled.load(bytes, 0, end, parsed).asCalling();
            ruled.load(bytes, 0, end, parsed).asCalled(3045300101L, PhoneNumber.NONE, false);

            long called = plain.load(bytes, 0, end, parsed).asCalled(PhoneNumber.NONE, PhoneNumber.NONE, i % 3 == 0);

            if (text.indexOf("%") < 0) {
                assertThat(text.toString().replaceAll("\\D", ""))
                        .as(text.toString())
                        .contains(PhoneNumber.format(called).replaceFirst("^011", ""));
            }
        }
    }

    private static DialPlan plan(String yaml) {
        ConfigFaults faults = new ConfigFaults();
        DialPlan plan = DialPlan.read(YamlFile.parse(yaml, "tollbook.yml", faults));
        faults.throwIfAny();
        return plan;
    }

    private static String record(String fields) {
        return "2026-11-17T15:00:00Z,60," + fields + "\n";
    }

    private static TestParser.ParsedCall parse(DialPlan plan, String fields) throws RefusedFileException {
        return parser.parse(record(fields), plan).get(0);
    }
}
