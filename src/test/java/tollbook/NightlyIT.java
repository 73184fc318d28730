package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.testing.Archives;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** The one command for cron, its metrics and its log. */
class NightlyIT {
    private static final String CALL = "a,2026-11-17T10:00:00-05:00,60,3045380100,3043590150\n";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .withTablesOf("worked")
                .configure("tollbook.yml", "nightly: {inboxes: [inbox], archive: inbox/done}");
    }

    @Test
    void takesWhatHasSettledAndArchivesWhatIsStored() throws IOException {
        settle(site.calls("east/old.csv", CALL));
        settle(Site.write(
                site.inbox.resolve("old.zip"),
                Archives.zip(Map.of("x.csv", Bytes.utf8(Site.CDR_HEADER + CALL.replace("a,", "z,"))))));
        Path refused = settle(Site.write(site.inbox.resolve("notes.txt"), "not calls\n"));
        Path fresh = site.calls("fresh.csv", CALL.replace("a,", "f,"));
        Path master = site.calls("Master.csv", CALL.replace("a,", "m,"));

        Site.Result night = site.tollbook("nightly").expect(3);

        assertThat(night.err()).contains("Left 1 file", "Archived 2 files", "Refused " + refused);
        assertThat(site.exportCalls().show("call_id")).containsExactlyInAnyOrder("a", "z", "m");
        assertThat(DurableFiles.list(site.inbox))
                .contains(fresh, master, refused)
                .doesNotContain(site.inbox.resolve("old.zip"));
        DurableFiles.delete(refused);
        settle(fresh);
        settle(site.calls("east/old.csv", CALL.replace("a,", "b,")));
        site.tollbook("nightly").expect(0);
        try (Stream<Path> archived = Files.walk(site.inbox.resolve("done"))) {
            assertThat(archived.filter(Files::isRegularFile)
                            .map(file -> Site.read(file).length()))
                    .hasSize(4);
        }
        assertThat(Table.of(site.exportLines("2026-11"))
                        .where("code", "local.*")
                        .show("amount"))
                .containsExactly("0.43");
    }

    @Test
    void recyclesSuspenseOnceItsCauseIsMended() throws IOException {
        settle(site.calls("a.csv", CALL.replace("3043590150", "3049980150")));
        site.tollbook("nightly", "--max-suspense", 0).expect(3);
        site.tollbook("nightly").expect(0);
        assertThat(site.tollbook("jobs", "list").out()).doesNotContain("recycle");
        assertThat(Site.read(site.data.resolve("metrics.prom")))
                .contains("tollbook_suspense_records{reason=\"unknown-number\"} 1.0");

        assertThat(site.append("numbering.csv", "304998,WV/Romney,WV,US\n")
                        .tollbook("nightly")
                        .expect(0)
                        .out())
                .contains("1 record changed", "Draft for 2026-11");

        assertThat(Table.of(site.exportLines("2026-11"))
                        .where("code", "local.*")
                        .show("amount"))
                .containsExactly("0.09");
        assertThat(Site.read(site.data.resolve("metrics.prom")))
                .contains(
                        "tollbook_records{status=\"rated\"} 1.0",
                        "tollbook_jobs_unfinished 0.0",
                        "tollbook_last_run_step_seconds{step=\"bill\"}")
                .containsPattern("tollbook_last_success_timestamp_seconds 1\\.\\d+E9");
    }

    @Test
    void aFailedNightMovesNothingAndSaysSoInItsMetricsAndItsLog() throws IOException {
        site.tollbook("nightly").expect(0);
        Path file = settle(site.calls("from-3045380100.csv", CALL));
        settle(Site.write(site.inbox.resolve("(304) 538-0100.txt"), "not calls\n"));
        Site.write(site.data.resolve("segments/2"), "in the way");

        site.tollbook("nightly").expect(1);

        assertThat(file).exists();
        assertThat(Site.read(site.data.resolve("metrics.prom"))).contains("tollbook_jobs_unfinished 1.0");
        assertThat(DurableFiles.list(site.data.resolve("logs")).stream()
                        .map(Site::read)
                        .collect(Collectors.joining()))
                .contains("Job 2 started", "Job 2 failed", "(xxx) xxx-xxxx.txt", "Exit status 1")
                .doesNotContain("538-0100");
    }

    @Test
    void everyMetricThatTheAlertRulesNameExists() throws IOException {
        settle(site.calls("a.csv", CALL));
        site.tollbook("nightly").expect(0);

        assertThat(Pattern.compile("tollbook_\\w+")
                        .matcher(Site.read(Path.of("src/main/examples/prometheus-alerts.yml")))
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .allSatisfy(name ->
                        assertThat(Site.read(site.data.resolve("metrics.prom"))).contains("# TYPE " + name + " "));
    }

    @Test
    void needsAnInbox() {
        assertThat(site.configure("tollbook.yml", "")
                        .tollbook("nightly")
                        .expect(2)
                        .err())
                .contains("No inbox is configured");
    }

    private static Path settle(Path file) throws IOException {
        return Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(3600)));
    }
}
