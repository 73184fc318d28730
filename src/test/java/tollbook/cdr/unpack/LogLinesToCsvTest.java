package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.cdr.unpack.TestRecords.kamailioLine;
import static tollbook.cdr.unpack.TestRecords.kamailioRow;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs with a record of names and values on some lines, and Kamailio's two formats. */
class LogLinesToCsvTest {
    private static final String OTHER_LINE = "Nov 17 09:00:00 proxy kamailio[7]: INFO: started with children=8\n";
    private static final String INVITE = kamailioLine("a", "INVITE", "200", "OK");
    private static final String CALL = "a 2026-11-17T15:00:00Z 0 3045300101 2125550100";
    private static final String READ = CALL + " AWAITING_PART as START";
    private static final String RELEASE = CALL + " AWAITING_PART as STOP";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "INVITE, 200, " + READ,
        "INVITE, 486, " + CALL,
        "BYE, 200, " + RELEASE,
        "BYE, 481, " + RELEASE,
        "BYE, 407, NOT_A_CALL",
        "INVITE, 183, NOT_A_CALL",
        "MESSAGE, 200, NOT_A_CALL",
        "INVYTE, 200, UNKNOWN_KIND",
        "INVITE, 2x0, UNKNOWN_KIND"
    })
    void kamailiosLogAndFlatStoreAreReadAlike(String method, String code, String expected) throws IOException {
        TestReader reader = new TestReader(folder);

        TestReader.Result log = reader.read(OTHER_LINE + INVITE + kamailioLine("a", method, code, "Why") + OTHER_LINE);
        TestReader.Result rows =
                reader.read(kamailioRow("a", "INVITE", "200", "OK") + kamailioRow("a", method, code, "Why"));

        assertThat(log.format()).isEqualTo("kamailio");
        assertThat(rows.format()).isEqualTo("kamailio-flatstore");
        assertThat(log.records()).containsExactly(READ, expected).isEqualTo(rows.records());
        assertThat(log.fingerprints()).isEqualTo(rows.fingerprints());
    }

    @Test
    void aReasonPhraseCannotChooseWhoPays() throws IOException {
        TestReader.Result result = new TestReader(folder)
                .read(OTHER_LINE
                        + kamailioLine("a", "INVITE", "200", "OK;src_user=3045300199")
                        + kamailioLine("a", "INVITE", "200", "\"Fine; thanks"));

        assertThat(result.records()).containsExactly("GARBLED", READ);
        assertThat(result.text()).contains("\nline 2,src_user occurs twice with different values: timestamp=");
    }

    @Test
    void anOverlongLineCostsOnlyItself() throws IOException {
        String padding = "x".repeat(100_000);

        assertThat(new TestReader(folder)
                        .read(INVITE + padding + "\n" + kamailioLine("b", "INVITE", "200", padding) + INVITE)
                        .records())
                .containsExactly(READ, "GARBLED", READ);
    }

    @Test
    void aLastLineWithNoLineFeedIsUnfinished() throws IOException {
        assertThat(new TestReader(folder).read(INVITE + INVITE.strip()).records())
                .containsExactly(READ, "UNFINISHED");
    }

    @Test
    void aLogWithNoCallsIsPassedOverButAnotherFileIsRefused() throws IOException {
        assertThat(new TestReader(folder).read(OTHER_LINE).format()).isEqualTo("harmless: holds no kamailio records");
        assertThat(new TestReader(folder).as("kamailio").read("a,b\n").format()).startsWith("refused: it holds no");
    }

    @Test
    void aLogInCdrModeIsRefusedUnlessItAlsoHasTransactions() throws IOException {
        String line =
                "Nov 17 10:00:00 proxy kamailio[7]: NOTICE: acc [acc_cdr.c:351]: log_write_cdr(): duration=50.0\n";

        assertThat(new TestReader(folder).read(line).format())
                .startsWith("refused: ")
                .contains("CDR mode");
        assertThat(new TestReader(folder).read(line + INVITE).records()).containsExactly(READ);
    }

    @Test
    void aLogWhoseLinesStartLikeAnEmiHeaderIsStillALog() throws IOException {
        assertThat(new TestReader(folder).read("20261117 " + INVITE).records()).containsExactly(READ);
    }

    @Test
    void aSitesLogMayHaveQuotesAndNoCallId() throws IOException {
        String line = "at=2026-11-17T15:00:00Z note=\"to=911, \\\"x\\\"\" From=3045300101 to=411 seconds=7\n";
        TestReader.Result result =
                TestReader.withOwnFormat(folder, """
                syntax: key-value
                key_value: {separator: space}
                fields: {answer_time: at, duration: seconds, calling: from, called: to}
                """).read(line + "restarted\n" + line + "to=\"411\n");

        assertThat(result.withoutIds())
                .containsExactly(
                        "2026-11-17T15:00:00Z 7000 3045300101 411",
                        "2026-11-17T15:00:00Z 7000 3045300101 411",
                        "GARBLED");
        assertThat(result.fingerprints().get(0)).isEqualTo(result.fingerprints().get(1));
    }

    @Test
    void aSitesFormatThatReadsTheLogAsDelimitedTextKeepsIt() throws IOException {
        TestReader reader = TestReader.withOwnFormat(
                folder, "{delimiter: ';', times: epoch-seconds, fields: {answer_time: 2, duration: 3, called: 4}}");

        assertThat(reader.read("kamailio[7]: ACC: transaction answered: ;1794927600;60;411\n")
                        .format())
                .isEqualTo("own");
    }
}
