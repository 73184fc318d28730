package tollbook.cdr.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.Direction;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.YamlFile;
import tollbook.common.phone.PhoneNumber;

/** Checking the dialing settings of a source. */
class DialPlanTest {
    private final ConfigFaults faults = new ConfigFaults();

    @Test
    void numbersMayBeWrittenAsPeopleWriteThem() {
        DialPlan plan = read("""
                extensions: {101: (304) 530-0101}
                account_codes: {sales: +1 304 530 0102}
                trunks: [{channel: SIP/ixc-*, cic: 0288}]
                """);

        assertThat(faults.faults()).isEmpty();
        assertThat(plan.extensions()).isEqualTo(Map.of(PhoneNumber.parse("101"), 3045300101L));
        assertThat(plan.accountCodes()).isEqualTo(Map.of("sales", 3045300102L));
        assertThat(plan.trunks().get(0).carrier()).isEqualTo(288);
        assertThat(plan.trunks().get(0).direction()).isEqualTo(Direction.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dial_prefix: nine                               | the digits dialed for an outside line
            home_area_code: 104                             | home_area_code
            extensions: {101: 5300101}                      | the ten digits of a line
            trunks: [{channel: x, cic: 10000}]              | cic
            trunks: [{channel: x, cic: 1, direction: none}] | direction
            """)
    void aBadSettingIsReported(String yaml, String fault) {
        read(yaml);

        assertThat(faults.faults()).singleElement().asString().contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {called: '(9', to: 1}             | regular expression
            {called: '9(.*)', to: '$2'}       | to has $2, but the pattern has no such group
            {called: '9(.*)', to: '${rest}'}  | $1 to $9
            {called: '9(.*)'}                 | to is missing
            {to: 911}                         | either called or calling
            {called: 1, calling: 2, to: 3}    | either called or calling
            """)
    void aBadRewriteRuleIsReportedWithItsLine(String rule, String fault) {
        read("rewrite:\n  - {called: 112, to: 911}\n  - " + rule);

        assertThat(faults.faults())
                .singleElement()
                .asString()
                .startsWith("tollbook.yml:3:")
                .contains(fault);
    }

    @Test
    void theDigestTextChangesOnlyWhenSeveralPrefixesOrRulesAreUsed() {
        assertThat(read("dial_prefix: 9").digestText())
                .isEqualTo("Dialing[dialPrefix=9, homeAreaCode=0, extensions={}, accountCodes={}, trunks=[]]");
        assertThat(DialPlan.NONE.digestText()).startsWith("Dialing[dialPrefix=, ");
        assertThat(Stream.of(
                                "dial_prefix: 98",
                                "dial_prefix: [9, 8]",
                                "rewrite: {called: 1, to: 2}",
                                "rewrite: {called: 1, to: 3}",
                                "rewrite: {calling: 1, to: 2}")
                        .map(yaml -> read(yaml).digestText()))
                .doesNotHaveDuplicates();
    }

    private DialPlan read(String yaml) {
        return DialPlan.read(YamlFile.parse(yaml, "tollbook.yml", faults));
    }
}
