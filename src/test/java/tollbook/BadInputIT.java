package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** A bad record is suspended and a bad file refused, and neither costs any other call. */
class BadInputIT {
    private static final String GOOD = "good,2026-11-17T10:00:00-05:00,60,3045380100,3043590150,,,,,,\n";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,yesterday,60,3045380100,3043590150,,,,,,                          | bad-record      | answer time
            x,2026-02-30T10:00:00Z,60,3045380100,3043590150,,,,,,               | bad-record      | answer time
            x,1970-01-01T00:00:00Z,60,3045380100,3043590150,,,,,,               | bad-record      | answer time
            x,2026-11-17T10:00:00Z,1:30,3045380100,3043590150,,,,,,             | bad-record      | not a number of seconds
            x,2026-11-17T10:00:00Z,-5,3045380100,3043590150,,,,,,               | bad-record      | negative
            x,2026-11-17T10:00:00Z,604800.001,3045380100,3043590150,,,,,,       | bad-record      | over seven days
            x,2026-11-17T10:00:00Z,60,3045380100                                | bad-record      | cut short
            x,2026-11-17T10:00:00Z,60,3045380100,3043590150,,,,,,,extra         | bad-record      | more fields
            x,2026-11-17T10:00:00Z,60,"3045380100,3043590150,,,,,,              | bad-record      | quote
            x,2026-11-17T10:00:00Z,60,3045380100,3043590150,,,,inbound,,        | bad-record      | direction
            x,2026-11-17T10:00:00Z,60,3045380100,3043590150,,,coin,,,           | bad-record      | line digits
            x,2026-11-17T10:00:00Z,60,3045389999,3043590150,,,,,,               | unknown-line    | add 3045389999 to lines.csv
            x,2026-11-17T10:00:00Z,60,3.04538E+09,3043590150,,,,,,              | bad-record      | scientific notation
        x,2026-11-17T10:00:00Z,60,anonymous,2125550100,,,,,,                | unknown-line    | ten digits
            x,2026-11-17T10:00:00Z,60,3045380100,2995550100,,,,,,               | unknown-number  | add prefix 299555
            x,2026-11-17T10:00:00Z,60,3045380100,3049980100,,,,,,               | unknown-number  | add prefix 304998
            x,2026-11-17T10:00:00Z,60,3045380100,3043590150,fax,,,,,            | no-rate         | not one that Tollbook knows
            x,2026-11-17T10:00:00Z,60,3045380100,3043590150,person,,,,,         | no-rate         | service person
            x,2026-11-17T10:00:00Z,60,3045380100,4165550100,,,,,,               | no-rate         | anytime
            x,2026-11-17T10:00:00Z,60,3045380100,3043590150,,,,originating,7,1  | unknown-carrier | add 0007 to carriers.csv
            x,2026-11-17T10:00:00Z,60,3045380100,3043590150,,,,originating,288,9| unknown-trunk   | add '9' to trunks.csv
            x,2016-11-17T10:00:00Z,60,3045380100,3043590150,,,,originating,288,2001| no-rate      | no rates in effect
            """)
    void suspendsARecordWithItsPlaceItsTextAndARemedy(String record, String reason, String advice) {
        Table calls = site.rate(GOOD + "\n" + record + "\n" + GOOD.replace("good", "after"));

        assertThat(calls.show("call_id", "status", "reason", "record"))
                .containsExactly("good rated 1", "x suspended " + reason + " 2", "after rated 3");
        assertThat(calls.rows().get(1)).containsEntry("original", record);
        assertThat(calls.rows().get(1).get("file")).endsWith("calls-0.csv");
        assertThat(calls.rows().get(1).get("detail")).startsWith("Line 4: ").contains(advice);
    }

    @Test
    void suspendsALineOfAnyLengthAndGoesOn() {
        Table calls = site.rate(GOOD + "long," + "9".repeat(3_000_000) + "\n" + GOOD.replace("good", "after"));

        assertThat(calls.show("call_id", "status")).containsExactly("good rated", "long suspended", "after rated");
        assertThat(calls.rows().get(1).get("detail")).contains("over 32 KiB");
    }

    @Test
    void refusesUnreadableFilesByNameAndRatesTheRest() throws IOException {
        site.calls("good.csv", GOOD);
        Site.write(site.inbox.resolve("binary.dat"), new byte[] {1, 2, 3, 0, 0, 0, -1, 9});
        Site.write(site.inbox.resolve("no-duration.csv"), "call_id,answer_time,calling,called\n");
        Site.write(site.inbox.resolve("misspelt.csv"), Site.CDR_HEADER.replace("direction", "directon"));
        Site.write(site.inbox.resolve(".hidden"), "not for us");
        Site.write(site.inbox.resolve("empty.csv"), "");
        Files.createSymbolicLink(site.inbox.resolve("dangling.csv"), site.root.resolve("nowhere"));

        Site.Result result = site.tollbook("run", site.inbox).expect(3);

        assertThat(result.err())
                .contains("binary.dat: it is not text", "no-duration.csv: the header has no 'duration' column")
                .contains(
                        "'directon' looks like 'direction'",
                        "dangling.csv: it is a link to nothing",
                        "empty.csv is empty")
                .doesNotContain(".hidden");
        assertThat(site.exportCalls().show("call_id", "charge")).containsExactly("good 0.086000");
    }

    @Test
    void readsFilesAsOtherProgramsSaveThem() {
        Site.write(
                site.inbox.resolve("saved.csv"),
                "\uFEFFCalls for November\r\n\r\nCalled;Notes;Duration;Call ID;\"Answer Time\";CALLING\r\n"
                        + "(304) 359-0150;\"two\r\nlines; and \"\"quotes\"\"\"; 150 ;\"a;1\";2026-11-17 10:00:00;+1 304 538 0100\r\n;;;;;\r\n");

        site.tollbook("rate", site.inbox).expect(0);

        assertThat(site.exportCalls().show("call_id", "answer_time", "calling", "called", "charge"))
                .containsExactly("a;1 2026-11-17T10:00:00-05:00 3045380100 3043590150 0.200000");
    }

    @Test
    void exitsWith3OnceSuspensePassesTheLimit() {
        String rows = GOOD + "bad\n";

        site.tollbook("rate", site.calls("a.csv", rows), "--max-suspense", 1).expect(0);
        site.tollbook("rate", site.calls("b.csv", rows + "bad\n"), "--max-suspense", 1)
                .expect(3);
        site.configure("tollbook.yml", "limits: {max_suspense: 75%}");
        site.tollbook("rate", site.calls("c.csv", rows + "bad\nbad\n")).expect(0);
        site.tollbook("rate", site.calls("d.csv", rows + "bad\nbad\nbad\n")).expect(3);
    }

    @Test
    void keepsTextFromBecomingAFormula() {
        site.configure("accounts.csv", "").lines("3045380100,@sum,hardy,res-basic,,,,2020-03-01,\n");

        Table calls = site.rate(GOOD.replace("good", "=1+1").replace("3043590150", "3045380199"));

        assertThat(calls.show("call_id", "account")).containsExactly("'=1+1 '@sum");
        assertThat(site.bill("2026-11").where("code", "allowance.*").show("account", "amount"))
                .containsExactly("'@sum -0.04");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rate no-such-folder                    | no file or folder at no-such-folder
            rate sample-cdrs --zone Mars           | 'Mars' is not a time zone
            rate sample-cdrs --format morse        | unknown format 'morse'
            rate sample-cdrs --threads 0           | --threads must be from 1
            rate sample-cdrs --config nowhere      | no configuration folder at nowhere
            bill --period 2026-13                  | not a year and month
            bill                                   | --period
            export lines --period 2026-11          | has not been billed
            export                                 | Usage: tollbook export
            jobs restart 9                         | There is no job 9
            ratte sample-cdrs                      | Did you mean: tollbook rate
            """)
    void explainsBadUsageAndChangesNothing(String command, String message) {
        Site.Result result = site.tollbook((Object[]) command.split(" ")).expect(2);

        assertThat(result.err()).contains(message).doesNotContain("Exception");
        assertThat(result.out()).isEmpty();
        assertThat(site.data).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "run",
                "rate",
                "bill",
                "check",
                "explain",
                "quote",
                "export",
                "export lines",
                "export calls",
                "jobs",
                "jobs list",
                "jobs show",
                "jobs restart",
                "jobs stop",
                "jobs abandon",
                "nightly",
                "rerate",
                "suspense",
                "suspense list",
                "suspense recycle",
                "suspense write-off",
                "reconcile",
                "invoice",
                "audit",
                "audit log",
                "audit piu",
                "simulate",
                "advise",
                "preview",
                "backup",
                "restore",
                "purge",
                "init",
                "completion"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(site.tollbook((Object[]) (command + " --help").strip().split(" "))
                        .expect(0)
                        .out())
                .contains("Example", "  tollbook " + command);
    }
}
