package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tollbook.testing.Archives;
import tollbook.testing.Baf;
import tollbook.testing.PlainCall;
import tollbook.testing.Site;
import tollbook.testing.SwitchWriter;
import tollbook.testing.Table;

/** Formats of a site's own, the corners of the built-in ones, and values as spreadsheets save them. */
class FormatsIT {
    private static final String CLEAN = "2026-11-17T10:00:00-05:00 150 3045380100 3043590150";
    private static final String BAF_START = " 036 0012345 036 0012345 61117 00000 0000000 0 0 0 000 304 5380100 ";
    private static final String BAF_END = " 1000000 000002300";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @Test
    void aFixedWidthFileNeedsOnlyAMapping() {
        site.configure("formats/dms.yml", """
                syntax: fixed-width
                times: MMddyyHHmm
                durations: tenths
                skip_leading: ["HDR*"]
                fields: {answer_time: 1-10, calling: 11-20, called: 21-30, duration: 31-36, service: {column: 37, values: {D: "", C: collect}}}
                """);

        assertThat(read("HDR 17 NOV\n111726100030453801003043590150001500D\n")).containsExactly(CLEAN);
    }

    @Test
    void aDelimitedFileMayGiveItsEndInPlaceOfADuration() {
        site.configure("formats/pbx.yml", """
                times: dd.MM.yyyy HH:mm:ss
                fields: {answer_time: [Day, Began], end_time: [Day, Ended], calling: From, called: Dialed Number}
                unanswered: {Result: [busy, no answer]}
                """);

        assertThat(
                        read(
                                "Day;Began;Ended;FROM;dialed number;Result\n17.11.2026;10:00:00;10:02:30;3045380100;359-0150;ok\n17.11.2026;10:05:00;10:05:09;3045380100;359-0150;Busy\n"))
                .containsExactly(CLEAN, "2026-11-17T10:05:00-05:00 0 3045380100 3043590150");
    }

    @Test
    void aRecycledCallKeepsTheYearThatItsFileHadWhenItWasRated() throws IOException {
        String format = "{times: MM/dd HH:mm, fields: {answer_time: at, duration: %s, calling: from, called: to}}";
        site.configure("formats/smdr.yml", format.formatted("from"));
        Path file =
                Site.write(site.inbox.resolve("smdr"), "at,length,from,to\n11/17 10:00,150,3045380100,3043590150\n");
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2027-01-01T00:00:00Z")));
        site.tollbook("rate", file).expect(0);
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2028-01-01T00:00:00Z")));

        site.configure("formats/smdr.yml", format.formatted("length"))
                .tollbook("suspense", "recycle")
                .expect(0);

        assertThat(site.exportCalls().show("status", "answer_time", "duration", "calling", "called"))
                .containsExactly("rated " + CLEAN);
    }

    @Test
    void anUnfinishedJsonRecordIsReplacedWhenItsFileGrows() {
        site.configure(
                "formats/api.yml", "{syntax: json, fields: {answer_time: at, duration: s, calling: from, called: to}}");
        String call = "{\"at\":\"2026-11-17 10:00\",\"from\":3045380100,\"to\":3043590150,\"s\":150}\n";
        Path file = Site.write(site.inbox.resolve("calls.json"), call + call.substring(0, call.length() - 3));
        site.tollbook("rate", file).expect(0);
        assertThat(site.exportCalls().show("status")).containsExactly("rated", "suspended");

        site.tollbook("rate", Site.write(file, call + call.replace(":150", ":151") + call))
                .expect(0);

        assertThat(site.exportCalls().show("status", "duration"))
                .containsExactly("rated 150", "rated 151", "duplicate 150");
    }

    @Test
    void emiBillableTimeIsASettingAndItsRecordsNeedNoLineEnds() {
        PlainCall call = new PlainCall(
                1,
                Instant.parse("2026-11-17T10:00:00Z"),
                150,
                "3045380100",
                "3043590150",
                "originating",
                "0288",
                "2001");
        String blocked = new String(SwitchWriter.EMI.file(List.of(call)), StandardCharsets.US_ASCII).replace("\n", "");
        assertThat(read(blocked)).containsExactly("0", CLEAN);

        site = new Site(site.root.resolve("other"))
                .withTablesOf("worked")
                .configure("formats/emi-seconds.yml", "{extends: emi, durations: tenths}");

        assertThat(read(blocked)).containsExactly("0", CLEAN.replace(" 150 ", " 230 "));
    }

    @Test
    void bafHeadersBlocksTracersAndModulesAreUnderstood() throws IOException {
        byte[] header = new byte[28];
        header[0] = 28;
        byte[] plain = Baf.record("00001 006" + BAF_START + "0 00304 3590150" + BAF_END);
        byte[] inError = Baf.record("00001 006" + BAF_START + "0 00304 3590151" + BAF_END);
        inError[4] = (byte) 0xAB;
        byte[] sentAgain = plain.clone();
        sentAgain[12] |= 0x20;
        Path file = Site.write(
                site.inbox.resolve("ama"),
                Archives.concat(
                        header,
                        new byte[] {8, 0, 0, 0},
                        Baf.record("09013 092 036"),
                        plain,
                        new byte[] {-86, -86, -86},
                        Baf.record("40001 006" + BAF_START + "7 04420 7946000" + BAF_END + " 306 027 999 123"),
                        Baf.record("00001 006" + BAF_START.replace("0000000", "0001000") + "0 00304 3590150" + BAF_END),
                        Baf.record("00020 001 036"),
                        inError,
                        sentAgain));
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2029-01-01T00:00:00Z")));

        site.tollbook("rate", file).expect(0);

        Table calls = site.exportCalls();
        assertThat(calls.show("status", "reason"))
                .containsExactly(
                        "skipped not-a-call",
                        "rated",
                        "suspended no-rate",
                        "skipped not-a-call",
                        "suspended bad-record",
                        "suspended bad-record",
                        "duplicate");
        assertThat(calls.show("answer_time", "duration", "calling", "called").subList(1, 3))
                .containsExactly(CLEAN, CLEAN.replace("3043590150", "01144207946000"));
        assertThat(calls.rows().get(5).get("detail")).startsWith("Record 6: the switch marked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            11/17/2026 10:00;150;3045380100;3043590150
            11/17/26 10:00:00 AM;150,0;(304) 538-0100;304.359.0150
            2026/11/17 10:00;0:02:30;3045380100.0;3,043,590,150
            17-Nov-2026 15:00:00 UTC;150.00;="3045380100";'3043590150
            "Nov 17, 2026 9:00:00.000 am -06:00";150;+1 304 538 0100;359-0150
            """)
    void readsValuesAsSpreadsheetsSaveThem(String row) {
        assertThat(read("Call ID;Answer Time;Duration;Calling;Called\nx;" + row + "\n"))
                .containsExactly(CLEAN);
    }

    @ParameterizedTest
    @EnumSource(names = {"ASTERISK_18", "FREESWITCH"})
    void aCopyWithBlankFieldsAddedAndNoLastLineFeedHoldsTheSameCalls(SwitchWriter type) {
        String text = new String(
                type.file(List.of(PlainCall.retail(1, 60, "3045380100", "3043590150"))), StandardCharsets.US_ASCII);
        Site.write(site.inbox.resolve("b.csv"), text.strip() + ",");

        read(text);
        site.tollbook("rate", site.inbox).expect(0);

        assertThat(site.exportCalls().show("status")).containsExactly("rated", "duplicate");
    }

    @Test
    void aFileThatIsNearlyAsterisksSaysWhatIsWrong() {
        String text = new String(
                SwitchWriter.ASTERISK_18.file(List.of(PlainCall.retail(1, 60, "3045380100", "3043590150"))),
                StandardCharsets.US_ASCII);

        assertThat(site.tollbook(
                                "rate",
                                Site.write(site.inbox.resolve("a.csv"), text.replace("2026-11-17", "17.11.2026")))
                        .expect(3)
                        .err())
                .contains("it looks like asterisk", "the answer time is not");
    }

    @Test
    void aCommaThatCouldMeanEitherIsNotGuessedAt() {
        assertThat(
                        read(
                                "call_id,answer_time,duration,calling,called\nx,2026-11-17 10:00,\"1,200\",3045380100,3043590150\n"))
                .containsExactly(CLEAN.replace(" 150 ", " 1200 "));

        Site.write(
                site.inbox.resolve("b.csv"),
                "call_id;answer_time;duration;calling;called\ny;2026-11-17 10:00;1,200;3045380100;3043590150\n");
        site.tollbook("rate", site.inbox).expect(0);

        assertThat(site.exportCalls().where("call_id", "y").show("detail").get(0))
                .contains("doubtful comma");
    }

    @Test
    void aFileWhoseDatesStartWithTheDayIsRefusedHoweverLateThatShows() {
        String early = "x,02/11/2026 10:00,60,3045380100,3043590150\n".repeat(5000);

        assertThat(site.tollbook("preview", site.calls("a.csv", early))
                        .expect(0)
                        .err())
                .contains("'02/11/2026 10:00', which could start with the day");
        assertThat(site.tollbook("rate", site.calls("a.csv", early + "x,17/11/2026 10:00,60,3045380100,3043590150\n"))
                        .expect(3)
                        .err())
                .contains("its dates start with the day, as in '17/11/2026 10:00'");
        assertThat(site.exportCalls().rows()).isEmpty();
    }

    @Test
    void aWindowsCodePageAndALostZeroChangeNothing() {
        site.append("trunks.csv", "Bélair,direct,0,\n0042,direct,0,\n");
        String rows = Site.CDR_HEADER
                + "é1,2026-11-17 10:00,60,3045380100,2125550100,,,,originating,288.0,Bélair\nx,2026-11-17 10:00,60,3045380100,2125550100,,,,originating,288,42\n";
        Site.write(site.inbox.resolve("a.csv"), rows.getBytes(Charset.forName("windows-1252")));
        Site.write(site.inbox.resolve("b.csv"), rows);

        site.tollbook("rate", site.inbox).expect(0);

        assertThat(site.exportCalls().show("call_id", "status", "item"))
                .containsExactly("é1 rated Bélair", "x rated 0042", "é1 duplicate", "x duplicate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fields: {answer_time: 1, called: 2}                                 | fields has no duration or end_time
            fields: {answer_time: 1, called: to, duration: 3}                   | some columns are given by name and some by number
            fields: {answer_time: 1, caled: 2, duration: 3}                     | did you mean 'called'
            {extends: asterisk, times: yyyy-MM-dd hh:mm}                        | a pattern with a date and a time
            {extends: emi, fields: {oli: 9-3}}                                  | a position or a range
            extends: asterix                                                    | unknown built-in format 'asterix'
            {extends: asterisk, delimiter: ab}                                  | one punctuation mark
            """)
    void aFaultInAFormatIsFoundByCheck(String yaml, String message) {
        assertThat(site.configure("formats/mine.yml", yaml)
                        .tollbook("check")
                        .expect(2)
                        .err())
                .contains("mine.yml:1: ", message);
    }

    @Test
    void aFileIsRefusedIfItIsNotInTheFormatNamed() {
        Path file = site.calls("a.csv", "x,2026-11-17 10:00,60,3045380100,3043590150\n");

        for (String format :
                List.of("asterisk", "freeswitch", "cucm", "broadworks", "ribbon", "metaswitch", "baf", "emi")) {
            assertThat(site.tollbook("rate", file, "--format", format).expect(3).err())
                    .as(format)
                    .contains("Refused " + file);
        }
    }

    private List<String> read(String text) {
        site.tollbook("rate", Site.write(site.inbox.resolve("a.txt"), text)).expect(0);
        return site.exportCalls().show("answer_time", "duration", "calling", "called");
    }
}
