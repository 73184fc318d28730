package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.ChildProcess;
import tollbook.testing.Site;
import tollbook.testing.Traffic;

/** Real processes, ended in mid-run in each way there is. Each restart must give the bill of a clean run. */
class RestartIT {
    private static final int RECORDS = 60_000;
    private static final String PERIOD = "2026-11";
    private static final List<String> CALLS = Traffic.records(7, RECORDS);

    private static String cleanLines;
    private static List<String> cleanCalls;

    private Site site;
    private Object[] run;

    @BeforeAll
    static void runCleanly(@TempDir Path folder) {
        Site clean = siteWithCalls(folder);
        clean.tollbook("run", clean.inbox).expect(0);
        cleanLines = clean.exportLines(PERIOD);
        cleanCalls = callsOf(clean);
        assertThat(cleanCalls).hasSize(RECORDS);
    }

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = siteWithCalls(folder);
        run = new Object[] {"run", site.inbox, "--chunk-size", 100, "--threads", 2};
    }

    @Test
    void carriesOnAfterKill9WithoutRatingCommittedChunksAgain() throws Exception {
        interrupt("KILL", 60).expect(137);
        Map<Path, FileTime> written = new HashMap<>();
        for (Path segment : site.segments()) {
            written.put(segment, Files.getLastModifiedTime(segment));
        }
        assertThat(site.tollbook("jobs", "list").out()).containsPattern("1 +run +KILLED .* tollbook jobs restart 1");
        assertThat(site.exportCalls().rows())
                .as("calls that count before the job ends")
                .isEmpty();

        assertThat(site.tollbook(run).expect(0).err()).contains("Job 1 did not finish. Carrying on");

        assertClean();
        int rewritten = 0;
        for (Path segment : written.keySet()) {
            rewritten +=
                    Files.exists(segment) && Files.getLastModifiedTime(segment).equals(written.get(segment)) ? 0 : 1;
        }
        assertThat(rewritten)
                .as("at most the one chunk that each of three workers had not committed")
                .isLessThanOrEqualTo(3);
        assertThat(site.tollbook("jobs", "show", 1).out()).contains("FAILED", "kill -9", "carried on as job 2");
    }

    @Test
    void outlivesOneKillAfterAnother() throws Exception {
        site.onH2();
        try (ChildProcess early = ChildProcess.start(site, run)) {
            early.await(() -> Files.exists(site.data.resolve("tollbook.mv.db")));
            early.signal("KILL").result().expect(137);
        }
        interrupt("KILL", 30).expect(137);
        interrupt("KILL", 200).expect(137);

        site.tollbook("jobs", "restart", 2, "--threads", 5).expect(0);

        assertClean();
    }

    @Test
    void stopsAtACommitOnSigterm() throws Exception {
        Site.Result stopped = interrupt("TERM", 40).expect(1);
        assertThat(stopped.err())
                .contains("Job 1 was stopped", "tollbook jobs restart 1")
                .doesNotContain("Exception");
        assertThat(site.tollbook("jobs", "list").out()).contains("STOPPED");

        site.tollbook("jobs", "restart", 1).expect(0);

        assertClean();
        assertThat(site.tollbook("jobs", "restart", 1).expect(2).err()).contains("completed as job 2");
    }

    @Test
    void letsOthersLookAndStopItButNotRunBesideIt() throws Exception {
        try (ChildProcess first = ChildProcess.start(site, "run", site.inbox, "--chunk-size", 5, "--threads", 1)) {
            first.await(() -> site.segments().size() > 5);

            assertThat(site.tollbook(run).expect(2).err()).contains("Another tollbook is already running");
            assertThat(site.tollbook("jobs", "list").expect(0).out()).containsPattern("1 +run +RUNNING");
            assertThat(site.tollbook("jobs", "show", 1).expect(0).out()).contains("rate:lane1", "a.csv");
            site.tollbook("jobs", "stop", 1).expect(0);

            assertThat(first.result().expect(1).err()).contains("Job 1 was stopped");
        }
        assertThat(site.tollbook("jobs", "stop", 1).expect(2).err()).contains("not running");

        site.tollbook("run", site.inbox).expect(0);

        assertClean();
    }

    @Test
    void carriesOnAfterTheDiskWasFull() throws Exception {
        // The small file's segment fits under the limit, and the large one's does not.
        try (ChildProcess child = ChildProcess.startWithFileLimit(
                site, 2000, "run", site.inbox, "--threads", 1, "--chunk-size", RECORDS)) {
            assertThat(child.result().expect(1).err())
                    .contains("Job 1 failed. Cannot write", "free space")
                    .doesNotContain("\tat ");
        }
        assertThat(site.tollbook("jobs", "show", 1).out()).contains("FAILED", "Cannot write");

        site.tollbook("run", site.inbox).expect(0);

        assertClean();
    }

    @Test
    void beginsAgainRatherThanMixTwoConfigurations() throws Exception {
        site.edit("tariffs/hardy.yml", "first_minute: 0.043", "first_minute: 0.43");
        interrupt("TERM", 40).expect(1);
        site.edit("tariffs/hardy.yml", "first_minute: 0.43", "first_minute: 0.043");

        assertThat(site.tollbook("jobs", "restart", 1).expect(0).err())
                .contains("configuration", "rated from the start");

        assertClean();
        assertThat(site.tollbook("jobs", "list").out()).containsPattern("1 +run +ABANDONED");
    }

    @Test
    void beginsAgainIfAFileChangedMeanwhile() throws Exception {
        site.calls("a.csv", String.join("", Traffic.records(8, 10_000)));
        interrupt("KILL", 40).expect(137);
        site.calls("a.csv", String.join("", CALLS.subList(0, 10_000)));

        assertThat(site.tollbook(run).expect(0).err()).contains("a.csv has changed");

        assertClean();
    }

    @Test
    void dropsAnAbandonedJobsCallsAndRatesItsFilesAgainLater() throws Exception {
        interrupt("KILL", 40).expect(137);
        assertThat(site.tollbook("bill", "--period", PERIOD).expect(0).err()).contains("Job 1 has not finished rating");

        site.tollbook("jobs", "abandon", 1).expect(0);

        assertThat(site.segments()).isEmpty();
        assertThat(site.tollbook("run", site.inbox).expect(0).err()).doesNotContain("Job 1");
        assertClean();
    }

    private Site.Result interrupt(String signal, int segmentsFirst) throws Exception {
        try (ChildProcess child = ChildProcess.start(site, run)) {
            child.await(() -> site.segments().size() >= segmentsFirst);
            return child.signal(signal).result();
        }
    }

    private void assertClean() {
        assertThat(site.exportLines(PERIOD)).isEqualTo(cleanLines);
        assertThat(callsOf(site)).isEqualTo(cleanCalls);
    }

    private static Site siteWithCalls(Path folder) {
        Site site = Traffic.site(folder);
        site.calls("a.csv", String.join("", CALLS.subList(0, 10_000)));
        site.calls("b.csv", String.join("", CALLS.subList(10_000, RECORDS)));
        return site;
    }

    private static List<String> callsOf(Site site) {
        return site.exportCalls().show("call_id", "status", "reason", "account", "charge", "record", "detail");
    }
}
