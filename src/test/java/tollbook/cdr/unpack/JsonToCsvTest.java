package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.cdr.unpack.TestRecords.freeswitchLeg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.common.Bytes;

/** The shapes of JSON files, paths into their records, and FreeSWITCH's legs. */
class JsonToCsvTest {
    private static final String LEG = freeswitchLeg("a", "2125550100");
    private static final String READ = "a 2026-11-17T15:00:05Z 60000 3045300101 2125550100";
    private static final String OWN = """
            syntax: json
            fields: {call_id: id, answer_time: at, duration: bill/seconds, calling: "party[1]", called: "party[2]"}
            """;
    private static final String OWN_RECORD =
            "{\"id\":\"a\",\"at\":\"2026-11-17T15:00:05Z\",\"bill\":{\"seconds\":60.0},\"party\":[3045300101,\"2125550100\"]}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"#\n#\n", "#\r\n\r\n#", "##", "[#,#]", "\uFEFF[\n  #,\n  #\n]\n", "[#]\n[#]\n"})
    void recordsMayStandInLinesInARowOrInAnArray(String shape) throws IOException {
        TestReader reader = new TestReader(folder);

        assertThat(reader.read(shape.replace("#", LEG)).records()).containsExactly(READ, READ);
        assertThat(reader.read(shape.replace("#", LEG.replace(",", ",\n  "))).records())
                .containsExactly(READ, READ);
    }

    @Test
    void utf16IsRead() throws IOException {
        assertThat(new TestReader(folder)
                        .read(LEG.getBytes(StandardCharsets.UTF_16))
                        .records())
                .containsExactly(READ);
    }

    @ParameterizedTest
    @CsvSource({
        "102, 2125550100, 2125550100",
        "2125550100, *01, 2125550100",
        "3045300199, 911, 911",
        "3045300199, +911, 911",
        "3045300199, *67911, 911",
        "3045300199, 911#, 911",
        "3045300199, 91911, 91911",
        "3045300199, 411, 411"
    })
    void theDialedNumberStandsUnlessItWasAShortCode(String newest, String oldest, String called) throws IOException {
        String leg = freeswitchLeg("a", newest, oldest);
        String asOldReleases = leg.replace("[", "").replace("]", "").replace("},{\"caller", "},\"callflow\":{\"caller");

        assertThat(read(leg + asOldReleases)).hasSize(2).containsOnly(READ.replace("2125550100", called));
    }

    @Test
    void onlyVariablesAreUrlDecoded() throws IOException {
        assertThat(new TestReader(folder)
                        .read(freeswitchLeg("a%2C%C3%A9+%zz%4", "1%32"))
                        .text())
                .contains(",\"a,é+%zz%4\",", ",1%32,");
    }

    @Test
    void aLegWithNoAnswerIsUnansweredButOneThatDoesNotSayIsSuspended() throws IOException {
        assertThat(read(LEG.replace("1794927605", "0") + LEG.replace("answer_epoch", "other")))
                .containsExactly("a 2026-11-17T15:00:00Z 0 3045300101 2125550100", "UNKNOWN_KIND");
    }

    @Test
    void aNameWithTwoValuesIsNotGuessed() throws IOException {
        TestReader.Result result = new TestReader(folder)
                .read(LEG.replace("\"note\"", "\"billsec\":\"60\",\"note\"") + "\n"
                        + LEG.replace("\"note\"", "\"billsec\":\"6\",\"note\""));

        assertThat(result.records()).containsExactly(READ, "GARBLED");
        assertThat(result.text()).contains("\nline 2,\"variables/billsec occurs twice");
    }

    @Test
    void aLineThatIsCutAnywhereCostsOnlyItself() throws IOException {
        TestReader reader = new TestReader(folder).as("freeswitch-json");
        for (int length = 1; length < LEG.length(); length++) {
            String csv = reader.convert(Bytes.utf8(LEG + "\n" + LEG.substring(0, length) + "\n" + LEG + "\n"));

            assertThat(csv.lines().skip(1).map(line -> line.substring(0, 9).replace("\"i", "it")))
                    .as(csv)
                    .containsExactly("line 1,,a", "line 2,it", "line 3,,a");
        }
    }

    @Test
    void recordsBeyondTheLimitsAreSuspended() throws IOException {
        String deep = "{\"a\":" + "[".repeat(100_000);
        String huge = LEG.replace("\"c\"", '"' + "x".repeat(5 << 20) + '"');

        assertThat(read(String.join("\n", LEG, deep, "not JSON", huge, LEG, LEG.substring(0, 50))))
                .containsExactly(READ, "GARBLED", "GARBLED", "GARBLED", READ, "UNFINISHED");
    }

    @Test
    void aSitesFormatIsKnownByItsNames() throws IOException {
        TestReader reader = TestReader.withOwnFormat(folder, OWN);

        assertThat(reader.read(OWN_RECORD).records()).containsExactly(READ);
        assertThat(reader.read("{\"id\": 1}").format()).startsWith("refused: it is JSON of no known format");
        assertThat(reader.as("own").read("a,b\n").format()).startsWith("refused: it does not start as a JSON file");
        assertThat(reader.read("[]").format()).startsWith("harmless");
    }

    @Test
    void theRecordsMayBeInANamedArray() throws IOException {
        TestReader reader = TestReader.withOwnFormat(folder, OWN + "json: {record: calls}");
        String page = "{\"deleted\":[#],\"calls\" : [#,#],\"more\":[#]}\n".replace("#", OWN_RECORD);

        assertThat(reader.read(page + page).records()).hasSize(4).containsOnly(READ);
        assertThat(reader.read(OWN_RECORD).format()).startsWith("refused: it has no array named 'calls'");
    }

    private List<String> read(String text) throws IOException {
        return new TestReader(folder).read(text).records();
    }
}
