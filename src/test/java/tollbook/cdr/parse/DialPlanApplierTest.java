package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.Direction;
import tollbook.cdr.format.DialPlan;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.YamlFile;

/** What a source's dial plan makes of a PBX's extensions, prefixes, account codes and channels. */
class DialPlanApplierTest {
    private static final DialPlan PLAN = DialPlan.read(YamlFile.parse("""
            dial_prefix: 9
            home_area_code: 304
            extensions: {101: 3045300101, 102: 3045300102}
            account_codes: {sales: 3045300200}
            trunks:
              - {channel: SIP/ixc-*, cic: 0288, trunk: 2001}
              - {channel: DAHDI/*, cic: 0432, direction: terminating}
            """, "tollbook.yml", new ConfigFaults()));
    private static final long EXTENSION_FLAGS = CallAttributes.TO_EXTENSION | CallAttributes.BETWEEN_EXTENSIONS;

    private static TestParser parser;

    @BeforeAll
    static void defineFormat(@TempDir Path folder) {
        parser = TestParser.withOwnFormat(folder, """
                fields: {answer_time: 1, duration: 2, calling: 3, called: 4, account_code: 5, in_channel: 6, out_channel: 7}
                optional: [account_code, in_channel, out_channel]
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "912125550100, 2125550100",
        "92125550100, 2125550100",
        "95310150, 3045310150",
        "9011442079460000, 011442079460000",
        "9411, 411",
        "9911, 911",
        // Here the 9 is part of the number.
        "911, 911",
        "9145550100, 9145550100"
    })
    void theDialPrefixIsDroppedOnlyBeforeACompleteNumber(String dialed, String called) throws Exception {
        TestParser.ParsedCall call = parse("101," + dialed);

        assertThat(call.calling()).isEqualTo("3045300101");
        assertThat(call.called()).isEqualTo(called);
        assertThat(call.attributes() & EXTENSION_FLAGS).isZero();
    }

    @Test
    void sevenDigitNumbersTakeTheHomeAreaCode() throws Exception {
        TestParser.ParsedCall call = parse("5300199,5310150");

        assertThat(List.of(call.calling(), call.called())).containsExactly("3045300199", "3045310150");
    }

    @ParameterizedTest
    @ValueSource(strings = {"101,102", "150,151", "101,voicemail", "3045300101,102"})
    void aCallFromAnExtensionToAShortNumberOrANameIsInternal(String numbers) throws Exception {
        assertThat(parse(numbers).attributes() & EXTENSION_FLAGS).isEqualTo(EXTENSION_FLAGS);
    }

    @Test
    void aCallFromOutsideToAnExtensionIsNotInternal() throws Exception {
        assertThat(parse("2125550100,101").attributes() & EXTENSION_FLAGS).isEqualTo(CallAttributes.TO_EXTENSION);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            101,92125550100,sales | 3045300101 | 3045300200
            150,92125550100,sales | 3045300200 | ''
            101,92125550100,other | 3045300101 | ''
            2125550100,101,sales  | 2125550100 | ''
            """)
    void anAccountCodesLinePaysForAnOutgoingCall(String fields, String calling, String billed) throws Exception {
        TestParser.ParsedCall call = parse(fields);

        assertThat(List.of(call.calling(), call.billed())).containsExactly(calling, billed);
    }

    @ParameterizedTest
    @CsvSource({
        "SIP/ixc-01, SIP/101-02, TERMINATING, 288, 2001",
        "SIP/101-01, SIP/ixc-02, ORIGINATING, 288, 2001",
        // This rule names no trunk, and covers one direction.
        "DAHDI/7, SIP/101-02, TERMINATING, 432, DAHDI/7",
        "SIP/101-01, DAHDI/7, NONE, -1, ''"
    })
    void aTrunkRuleMakesAnAccessRecord(String in, String out, Direction direction, int cic, String trunk)
            throws Exception {
        TestParser.ParsedCall call = parse("3045300101,2125550100,," + in + "," + out);

        assertThat(CallAttributes.direction(call.attributes())).isEqualTo(direction);
        assertThat(CallAttributes.cic(call.attributes())).isEqualTo(cic);
        assertThat(call.trunk()).isEqualTo(trunk);
    }

    @Test
    void aChangedDialPlanCannotMakeAnOldCallLookNew() throws Exception {
        String record = "2026-11-17T15:00:00Z,60,101,92125550100,sales,SIP/101-01,SIP/ixc-02\n";

        assertThat(parser.parseBlock(record, PLAN).fingerprints)
                .isEqualTo(parser.parseBlock(record, DialPlan.NONE).fingerprints);
    }

    private static TestParser.ParsedCall parse(String fields) throws RefusedFileException {
        return parser.parse("2026-11-17T15:00:00Z,60," + fields + "\n", PLAN).get(0);
    }
}
