package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.testing.PlainCall;
import tollbook.testing.Site;
import tollbook.testing.SwitchWriter;
import tollbook.testing.Table;

/**
 * Faults that users of other raters have reported. The line 3045380100 pays $0.086 for the first minute to 304-359 at
 * peak times, and $0.057 for each further one.
 */
class SwitchFaultsIT {
    private static final String LINE = "3045380100";
    private static final String ROMNEY = "3043590150";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .withTablesOf("worked")
                .configure("tollbook.yml", "sources: [{files: 'inbox/**', zone: UTC}]");
    }

    @Test
    void anAnsweredCallIsBilledWhateverItsHangUpCause() {
        String answered =
                text(SwitchWriter.FREESWITCH, call(1, 60)).replace("NORMAL_CLEARING", "RECOVERY_ON_TIMER_EXPIRE");

        assertThat(rate("Master.csv", answered + text(SwitchWriter.FREESWITCH, call(2, 0)))
                        .show("status", "reason", "charge"))
                .containsExactly("rated 0.086000", "skipped unanswered");
    }

    @Test
    void aBusyCallWithBillsecIsNot() {
        assertThat(rate(
                                "Master.csv",
                                text(SwitchWriter.ASTERISK_18, call(1, 60)).replace("ANSWERED", "BUSY"))
                        .show("reason", "duration"))
                .containsExactly("unanswered 0");
    }

    @Test
    void aTenthOfASecondStartsANewIncrement() {
        site.configure("accounts.csv", "").lines("3042070100,F,fibernet,bus-measured,other-carrier,,,2020-03-01,\n");
        String custom = text(SwitchWriter.ASTERISK_CUSTOM, PlainCall.retail(1, 6, "3042070100", "3042070199"))
                .replace("\"6\",", "\"6.100000\",");

        assertThat(rate("Master.csv", custom).show("duration", "billed_seconds"))
                .containsExactly("6.1 12");
    }

    @Test
    void copiesBesideTheMasterAndFilesSentAgainBillNothingTwice() {
        Site.write(site.inbox.resolve("sales.csv"), text(SwitchWriter.ASTERISK_18, call(2, 60)));
        String master = text(SwitchWriter.ASTERISK_18, call(1, 60), call(2, 60));
        rate("Master.csv", master);
        rate("resent.csv", master);

        Table calls = rate("Master.csv", master + text(SwitchWriter.ASTERISK_18, call(3, 60)));

        assertThat(calls.show("status", "record")).containsExactly("rated 1", "rated 2", "duplicate 1", "rated 3");
        assertThat(site.bill("2026-11").where("code", "local.*").sum("amount")).isEqualByComparingTo("0.26");
    }

    @Test
    void aGrownFileDoesNotSuspendItsBadRecordsAgainEvenAfterRotation() throws IOException {
        String first = text(SwitchWriter.ASTERISK_18, call(1, 60)) + "garbage\n";
        rate("Master.csv", first);
        Files.move(site.inbox.resolve("Master.csv"), site.inbox.resolve("Master.csv.1"));

        Table calls = rate("Master.csv.1", first + "more garbage\n");

        assertThat(calls.where("status", "suspended").show("record", "original"))
                .containsExactly("2 garbage", "3 more garbage");
        assertThat(calls.rows().get(2).get("detail")).startsWith("Line 3: ");
    }

    @Test
    void aLastLineStillBeingWrittenIsNeitherBilledShortNorLost() {
        site.configure("formats/opensips.yml", Site.read(Path.of("config/formats/opensips.yml")));
        String whole = text(SwitchWriter.OPENSIPS, call(1, 60), call(2, 150));

        assertThat(rate("acc.log", whole.substring(0, whole.length() - 2)).show("status", "charge"))
                .containsExactly("rated 0.086000", "suspended");
        assertThat(rate("acc.log", whole).show("status", "charge", "record"))
                .containsExactly("rated 0.086000 1", "rated 0.200000 2");
        assertThat(site.tollbook("suspense", "list").out()).startsWith("No such record");
    }

    @Test
    void aNativeLineThatOnlyLookedWholeIsReplacedWhenTheFileGrows() {
        String start =
                "call_id,answer_time,calling,called,duration\na,2026-11-17T15:00:00Z," + LINE + "," + ROMNEY + ",15";
        rate("calls.csv", start);

        assertThat(rate("calls.csv", start + "0\n").show("status", "duration", "record"))
                .containsExactly("rated 150 1");
        assertThat(site.bill("2026-11").where("code", "local.*").show("amount")).containsExactly("0.20");
    }

    @Test
    void callsThatShareAnIdOrAStartTimeAreAllBilled() {
        String sameId = text(SwitchWriter.ASTERISK_18, call(1, 60), call(2, 60))
                .replaceAll("\"\\d{10}\\.\\d\"", "\"1794927656.1\"");
        PlainCall[] together = IntStream.range(0, 2000)
                .mapToObj(i -> new PlainCall(i, Instant.parse("2026-11-17T16:00:00Z"), 60, LINE, ROMNEY, "", "", ""))
                .toArray(PlainCall[]::new);

        assertThat(rate("Master.csv", sameId + text(SwitchWriter.ASTERISK_16, together))
                        .where("status", "rated")
                        .rows())
                .hasSize(2002);
    }

    @Test
    void anImplausibleDurationIsHeldUntilTheLimitIsRaised() {
        site.append("tollbook.yml", "\nlimits: {max_duration: 3600}");

        Table calls = rate("Master.csv", text(SwitchWriter.ASTERISK_18, call(1, 3600), call(2, 3601), call(2, 3601)));

        assertThat(calls.show("status", "reason")).containsExactly("rated", "suspended bad-record", "duplicate");
        assertThat(calls.rows().get(1).get("detail")).contains("limits.max_duration");
        site.edit("tollbook.yml", "3600", "7200")
                .tollbook("suspense", "recycle")
                .expect(0);
        assertThat(site.exportCalls().where("status", "rated").show("charge")).containsExactly("3.449000", "3.506000");
    }

    @Test
    void rowsMayLackTrailingFieldsAndChangeWidth() {
        String rows = text(SwitchWriter.ASTERISK_21, call(1, 60))
                + text(SwitchWriter.ASTERISK_16, call(2, 60)).replace(",\"DOCUMENTATION\"", "")
                + text(SwitchWriter.ASTERISK_18, call(3, 60));

        assertThat(rate("Master.csv", rows).show("charge")).containsExactly("0.086000", "0.086000", "0.086000");
    }

    @Test
    void aQuoteInACallersNameCostsFreeSwitchNothing() {
        String rows = text(SwitchWriter.FREESWITCH, call(1, 60)).replace("Doe, J", "J \"Jay\" Doe")
                + text(SwitchWriter.FREESWITCH, call(2, 60)).replace("Doe, J", "6\"")
                + text(SwitchWriter.FREESWITCH, call(3, 60));

        assertThat(rate("Master.csv", rows).show("charge")).containsExactly("0.086000", "0.086000", "0.086000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''    | 101        | 102          | skipped internal
            ''    | 101        | s            | skipped internal
            ''    | 3045380100 | 102          | skipped internal
            ''    | 555        | 411          | skipped internal
            sales | 2125550100 | 101          | skipped inbound
            ''    | 101        | 93590150     | rated 3045380100 3043590150
            ''    | 101        | 913043590150 | rated 3045380100 3043590150
            ''    | 101        | 9145550100   | rated 3045380100 9145550100
            ''    | 101        | 911          | rated 3045380100 911
            ''    | 101        | 9411         | rated 3045380100 411
            ''    | 5380100    | 3590150      | rated 3045380100 3043590150
            sales | 555        | 93590150     | rated 3045380100 3043590150
            ''    | 555        | 93590150     | suspended unknown-line
            """)
    void aSourceSaysWhatExtensionsAndCodesStandFor(String code, String from, String to, String expected) {
        site.edit(
                "tollbook.yml",
                "UTC",
                "UTC, dial_prefix: 9, home_area_code: 304, extensions: {101: (304) 538-0100, 411: 3045380100}, account_codes: {sales: 3045380100}");

        Table calls = rate(
                "Master.csv",
                text(SwitchWriter.ASTERISK_18, PlainCall.retail(1, 60, from, to))
                        .replaceFirst("\"\"", code));

        assertThat(
                        expected.startsWith("rated")
                                ? calls.show("status", "item", "called")
                                : calls.show("status", "reason"))
                .containsExactly(expected);
    }

    @Test
    void theCalledSidesOwnRecordIsNotBilledAgain() {
        String originating = text(SwitchWriter.BROADWORKS, call(1, 60));
        String terminating = originating
                .substring(originating.indexOf("001BW"))
                .replace("001BW", "002BW")
                .replace("Originating", "Terminating")
                .replaceFirst("\\+1" + LINE, ROMNEY);

        assertThat(rate("BW-CDR.csv", originating + terminating).show("status", "reason"))
                .containsExactly("skipped not-a-call", "rated", "skipped inbound");
    }

    @Test
    void warnsWhenTheUniqueIdDisagreesWithTheZone() {
        Path file = Site.write(site.inbox.resolve("Master.csv"), text(SwitchWriter.ASTERISK_18, call(1, 60)));

        assertThat(site.tollbook("preview", file).expect(0).err()).isEmpty();
        assertThat(site.tollbook("rate", file, "--zone", "America/New_York")
                        .expect(0)
                        .err())
                .contains("is read in the zone America/New_York", "its times are in UTC (GMT)");
    }

    @Test
    void callQualityFilesAreNamedAndNotRated() {
        Site.write(
                site.inbox.resolve("cmr_1"),
                "cdrRecordType,pkid,numberPacketsSent\nINTEGER,UNIQUEIDENTIFIER,INTEGER\n2,x,900\n");

        assertThat(site.tollbook("rate", site.inbox).expect(0).err())
                .contains("cmr_1 holds call quality data, not calls");
        assertThat(site.exportCalls().rows()).isEmpty();
    }

    private Table rate(String name, String text) {
        Site.write(site.inbox.resolve(name), text);
        site.tollbook("rate", site.inbox).expect(0);
        return site.exportCalls();
    }

    private static PlainCall call(int serial, int seconds) {
        return PlainCall.retail(serial, seconds, LINE, ROMNEY);
    }

    private static String text(SwitchWriter type, PlainCall... calls) {
        return new String(type.file(List.of(calls)), StandardCharsets.ISO_8859_1);
    }
}
