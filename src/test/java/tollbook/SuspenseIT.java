package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.TempFolder;
import tollbook.testing.ChildProcess;
import tollbook.testing.Site;

/** Listing, recycling and writing off. A minute from 3045380100 to Romney at peak is $0.086. */
class SuspenseIT {
    private static final String RECORDS = """
            ok,2026-11-17T10:00:00-05:00,60,3045380100,3043590150
            p1,2026-11-17T10:01:00-05:00,60,3045380100,3049980150
            p2,2026-11-17T10:02:00-05:00,150,3045380100,3049980151
            l1,2026-11-17T10:03:00-05:00,60,3045389999,3043590150
            bad,yesterday,60,3045380100,3043590150
            """;

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
        site.rate(RECORDS);
    }

    @Test
    void listsCausesWithTheirRemediesAndThenTheirRecords() {
        assertThat(suspense("list"))
                .containsSubsequence(
                        "4 records, with 3 causes",
                        "prefix:304-998",
                        "2 calls to 304-998: add prefix 304998 with its rate center to numbering.csv",
                        "line:3045389999",
                        "bad-time");
        assertThat(suspense("list", "--cause", "prefix:304-998"))
                .contains("p1,2026", "p2,2026")
                .doesNotContain("l1,2026");
        assertThat(suspense("list", "--json", "--cause", "unknown-line"))
                .contains("\"suspended\":1,", "\"call_id\":\"l1\"");
        assertThat(site.tollbook("suspense", "list", "--cause", "unknown-lin")
                        .expect(2)
                        .err())
                .contains("did you mean 'unknown-line'");
    }

    @Test
    void recyclesEachRecordExactlyOnce() {
        site.append("numbering.csv", "304998,WV/Romney,WV,US\n");
        String before = site.tollbook("export", "calls").out();
        assertThat(suspense("recycle", "--dry-run")).contains("2 records would change");
        assertThat(site.tollbook("export", "calls").out()).isEqualTo(before);

        assertThat(suspense("recycle")).contains("2 records changed", "tollbook bill --period 2026-11");
        assertThat(suspense("recycle")).contains("No record changed");
        site.rate("p1,2026-11-17T10:01:00-05:00,60,3045380100,3049980150\n");

        assertThat(site.exportCalls().show("call_id", "status", "charge", "record"))
                .containsExactlyInAnyOrder(
                        "ok rated 0.086000 1",
                        "p1 rated 0.086000 2",
                        "p2 rated 0.200000 3",
                        "l1 suspended 4",
                        "bad suspended 5",
                        "p1 duplicate 1");
        assertThat(site.bill("2026-11").where("code", "local.*").show("amount")).containsExactly("0.37");
    }

    @Test
    void aCopyThatCameWhileTheRecordWasInSuspenseStaysADuplicate() {
        site.rate("p1,2026-11-17T10:01:00-05:00,60,3045380100,3049980150\n");
        site.append("numbering.csv", "304998,WV/Romney,WV,US\n");

        suspense("recycle", "--call-id", "p1");

        assertThat(site.exportCalls().where("call_id", "p.").show("call_id", "status"))
                .containsExactlyInAnyOrder("p1 rated", "p2 suspended", "p1 duplicate");
    }

    @Test
    void aRecordMayGoFromOneCauseToAnotherAndKeepsItsLine() {
        site.append("lines.csv", "3045389999,A1,hardy,res-basic,anytime,,,2020-03-01,\n")
                .configure("accounts.csv", "");
        site.rate("both,2026-11-17T10:03:00-05:00,60,3045389998,3049980150\n");
        site.append("lines.csv", "3045389998,A1,hardy,res-basic,anytime,,,2020-03-01,\n");

        suspense("recycle", "--file", "calls-1.csv");

        assertThat(site.exportCalls().where("call_id", "both|l1").show("reason"))
                .containsExactly("unknown-line", "unknown-number");
        assertThat(site.exportCalls().where("call_id", "both").show("detail").get(0))
                .startsWith("Line 2: ");
        site.append("numbering.csv", "304998,WV/Romney,WV,US\n");
        suspense("recycle");
        assertThat(site.exportCalls().where("status", "suspended").show("call_id"))
                .containsExactly("bad");
    }

    @Test
    void aMendedSourceOrFormatAppliesThoughTheFileIsGone() {
        site.configure(
                "formats/pbx.yml",
                "{times: yyyyMMddHHmm, fields: {answer_time: at, duration: secs, calling: ext, called: to}}");
        String rows = "at,secs,ext,to\n202611171100,60,101,3043590150\n2026-11-17 11:05,60,101,3043590150\n";
        Site.write(site.inbox.resolve("pbx/a.csv"), rows);
        Site.write(site.inbox.resolve("pbx/b.csv"), rows + "\n");
        site.tollbook("rate", site.inbox).expect(0);
        TempFolder.deleteRecursively(site.inbox);

        site.configure("tollbook.yml", "sources: [{files: pbx/*, extensions: {101: 3045380100}}]");
        suspense("recycle");
        site.edit("formats/pbx.yml", "yyyyMMddHHmm", "text");
        suspense("recycle");

        assertThat(site.exportCalls().where("file", ".*pbx.*").show("answer_time", "status"))
                .containsExactlyInAnyOrder(
                        "2026-11-17T11:00:00-05:00 rated",
                        "2026-11-17T11:05:00-05:00 rated",
                        "2026-11-17T11:00:00-05:00 duplicate",
                        "2026-11-17T11:05:00-05:00 duplicate");
    }

    @Test
    void aWriteOffNeedsAReasonIsRecordedAndCanBeTakenBack() {
        assertThat(site.tollbook("suspense", "write-off").expect(2).err()).contains("--reason");
        site.tollbook("suspense", "write-off", "--reason", " ").expect(2);

        suspense("write-off", "--reason", "Test prefix & co", "--cause", "unknown-number");
        site.append("numbering.csv", "304998,WV/Romney,WV,US\n");
        suspense("recycle");
        site.rate("p1,2026-11-17T10:01:00-05:00,60,3045380100,3049980150\n");

        assertThat(site.exportCalls().where("call_id", "p.").show("status", "reason"))
                .containsExactly("skipped written-off", "skipped written-off", "duplicate");
        assertThat(site.tollbook("audit", "log").expect(0).out())
                .containsPattern("write-off +2 records changed --cause 'unknown-number' --reason 'Test prefix & co'")
                .contains(System.getProperty("user.name"));
        suspense("recycle", "--cause", "written-off");
        assertThat(site.exportCalls().where("call_id", "p.").sum("charge")).isEqualByComparingTo("0.286");
    }

    @Test
    void aMillionSuspendedRecordsFitASmallHeap() throws Exception {
        try (Writer out = Files.newBufferedWriter(site.inbox.resolve("strangers.csv"))) {
            out.write(Site.CDR_HEADER);
            for (int i = 0; i < 1_000_000; i++) {
                out.write(i + ",2026-11-" + (10 + i % 20) + "T10:00:00Z,60," + (2_122_000_000L + i)
                        + ",3049980150,,,,,,\n");
            }
        }
        Map<String, String> expected = new LinkedHashMap<>();
        expected.put("rate " + site.inbox, "suspended  1,000,000");
        expected.put("suspense list", "1,000,004 records");
        expected.put("suspense write-off --reason strangers --cause unknown-line", "1,000,001 records changed");

        for (Map.Entry<String, String> step : expected.entrySet()) {
            try (ChildProcess child = ChildProcess.startWithHeap(
                    site, "256m", (Object[]) step.getKey().split(" "))) {
                assertThat(child.result().expect(0).out()).contains(step.getValue());
            }
        }
    }

    private String suspense(Object... arguments) {
        return site.tollbook(Stream.concat(Stream.of("suspense"), Arrays.stream(arguments))
                        .toArray())
                .expect(0)
                .out();
    }
}
