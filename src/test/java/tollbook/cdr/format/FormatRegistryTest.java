package tollbook.cdr.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.testing.Site;

/** Reading and checking a site's own formats. */
class FormatRegistryTest {
    private static final String FIELDS = "fields: {answer_time: 1, duration: 2, called: 3}";

    private final ConfigFaults faults = new ConfigFaults();

    @TempDir
    Path folder;

    @Test
    void aSitesFormatIsTriedBeforeTheBuiltInOnes() {
        FormatRegistry formats = read("mine", FIELDS);

        assertThat(formats.names()).startsWith("mine", "native", "asterisk");
        assertThat(formats.candidates(null).map(SwitchFormat::name)).isEqualTo(formats.names());
        assertThat(formats.candidates("cucm").map(SwitchFormat::name)).containsExactly("cucm");
        assertThat(faults.faults()).isEmpty();
    }

    @Test
    void aFormatThatExtendsAnotherChangesOnlyWhatItSays() {
        SwitchFormat format = read("mine", "{extends: emi, durations: tenths}").get("mine");

        assertThat(format.durationUnit()).isEqualTo(DurationUnit.TENTHS);
        assertThat(format.framing().syntax()).isEqualTo(FileSyntax.FIXED_WIDTH);
        assertThat(format.framing().recordBytes()).isEqualTo(210);
    }

    @Test
    void aHeaderNeedsTheColumnsOfRequiredFieldsAndOfConditions() {
        SwitchFormat format = read("mine", """
                fields: {answer_time: Answer Time, duration: Bill-Sec, called: dst, trunk: route}
                optional: [trunk]
                answered: {status: OK}
                """).get("mine");

        assertThat(format.requiredNames()).containsExactly("answer_time", "bill_sec", "dst", "status");
        assertThat(format.optionalNames()).containsExactly("route");
    }

    @Test
    void aKindOfRecordInheritsTheFieldsThatItDoesNotOverride() {
        SwitchFormat format = read("mine", FIELDS + "\nrecords: [{when: {4: forwarded}, fields: {called: 5}}]")
                .get("mine");

        Map<CallField, Integer> columnNumbers = new LinkedHashMap<>();
        format.kinds()
                .get(0)
                .fields()
                .forEach((field, mapping) -> columnNumbers.put(
                        field, format.columns().get(mapping.columns().get(0)).first()));
        assertThat(columnNumbers)
                .isEqualTo(Map.of(CallField.ANSWER_TIME, 1, CallField.DURATION, 2, CallField.CALLED, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fields: {duration: 2, called: 3}                      | fields has no answer_time or start_time
            fields: {answer_time: 1, called: 3}                   | fields has no duration or end_time
            fields: {answer_time: 1, duration: 2}                 | fields has no called
            fields: {answer_time: 1, duration: billsec, called: 3} | some columns are given by name and some by number
            fields: {answer_time: 1, duration: 2, called: 1025}   | its number from 1 to 1,024
            {extends: native, delimiter: x}                       | one punctuation mark, or the word tab
            {extends: native, times: yyyyMMdd hhmmss}             | a pattern with a date and a time
            {extends: native, times: "dd HH:mm"}                  | a pattern with a date and a time
            {extends: kamailio, key_value: {separator: and}}      | one punctuation mark, or the word tab or space
            {extends: kamailio, key_value: {separator: "="}}      | are the same character
            {extends: freeradius, key_value: {after: ACC}}        | a paragraph has one pair on each line
            {extends: emi, fields: {oli: 24-15}}                  | a position or a range of them
            """)
    void aFaultyFormatIsReportedWithItsFile(String yaml, String fault) {
        read("mine", yaml);

        assertThat(faults.faults())
                .isNotEmpty()
                .allSatisfy(reported -> assertThat(reported).contains("mine.yml:1", fault));
    }

    @Test
    void aSiteCannotReplaceABuiltInFormat() {
        read("asterisk", FIELDS);

        assertThat(faults.faults()).singleElement().asString().contains("there is a format named 'asterisk' already");
    }

    @Test
    void aSitesFormatKeepsANameThatALaterBuiltInOneHas() {
        FormatRegistry formats = read("kamailio", FIELDS);

        assertThat(faults.faults()).isEmpty();
        assertThat(formats.names()).startsWith("kamailio").doesNotHaveDuplicates();
        assertThat(formats.get("kamailio").framing().syntax()).isEqualTo(FileSyntax.CSV);
        assertThat(formats.yieldsToOthers("kamailio")).isFalse();
    }

    @Test
    void metaswitchKeepsTheColumnsByWhichItsStoredFilesAreKnown() {
        assertThat(read("mine", FIELDS).get("metaswitch").columns().stream().map(ColumnRef::name))
                .containsExactly("""
                        @correlator @seqnum IcSeizeTime CompleteTime ConnectTime DisconnectTime ReleaseTime
                        OrigParty/SubscriberAddr OrigParty/CallingPartyAddr RoutingInfo/RequestedAddr RoutingInfo/DestAddr
                        OrigParty/@ani-ii OrigParty/TrunkGroup/TrunkGroupId TermParty/TrunkGroup/TrunkGroupId
                        @error @testcall @connected""".split("\\s", -1));
    }

    private FormatRegistry read(String name, String yaml) {
        Site.write(folder.resolve("formats/" + name + ".yml"), yaml);
        return FormatRegistry.read(new ConfigFolder(folder, faults));
    }
}
