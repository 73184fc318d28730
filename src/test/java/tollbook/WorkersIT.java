package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.common.Parallel;
import tollbook.testing.Artemis;
import tollbook.testing.ChildProcess;
import tollbook.testing.Cluster;
import tollbook.testing.Site;
import tollbook.testing.Traffic;

/** A manager, worker processes, a broker and PostgreSQL. Whatever fails, the bill is that of a single process. */
class WorkersIT {
    private static final String PERIOD = "2026-11";
    private static final List<String> CALLS = Traffic.records(11, 10_000);
    private static final int EARLIER_CALLS = 2_000;

    private static String cleanLines;
    private static List<String> cleanCalls;

    private Cluster cluster;
    private Site site;

    @BeforeAll
    static void runInOneProcess(@TempDir Path folder) {
        Site clean = withHistory(Traffic.site(folder).onH2());
        clean.tollbook("run", clean.inbox).expect(0);
        cleanLines = clean.exportLines(PERIOD);
        cleanCalls = callsOf(clean);
        assertThat(clean.exportCalls().where("status", "duplicate").rows()).hasSizeGreaterThan(CALLS.size() / 30);
    }

    @BeforeEach
    void prepare(@TempDir Path folder) throws Exception {
        site = withHistory(Traffic.site(folder).onPostgres());
        cluster = new Cluster(site);
    }

    @AfterEach
    void stopAll() throws Exception {
        cluster.close();
    }

    @Test
    void anotherWorkerTakesOverFromOneThatIsKilled() throws Exception {
        ChildProcess doomed = cluster.worker();
        CompletableFuture<Site.Result> manager = cluster.runRemotely();
        awaitMoreSegments(doomed);
        doomed.signal("KILL");
        ChildProcess heir = cluster.worker();

        assertThat(resultOf(manager).expect(0).out()).contains("8,000");
        assertThat(heir.errorOutput()).contains(": taken over.", "compare:range4: done.");
        assertThat(heir.signal("TERM").result().expect(0).err()).contains("has stopped");
        assertClean();
    }

    @Test
    void aKilledManagerIsRestartedWhileItsWorkersGoOn() throws Exception {
        ChildProcess first = cluster.worker();
        ChildProcess second = cluster.worker();
        ChildProcess manager = cluster.start("run", site.inbox, "--remote");
        first.awaitErrorOutput(": begun.");
        second.awaitErrorOutput(": begun.");
        manager.signal("KILL").result().expect(137);
        assertThat(site.tollbook("jobs", "list").out()).containsPattern("2 +run +KILLED");

        site.tollbook("jobs", "restart", 2, "--remote").expect(0);
        assertThat(first.errorOutput() + second.errorOutput()).contains("Job 3, compare:range1: done.");
        assertClean();
    }

    @Test
    void aJobOutlastsABrokerThatRestartsAndOneThatLosesItsMessages() throws Exception {
        ChildProcess first = cluster.worker();
        ChildProcess second = cluster.worker();
        first.awaitErrorOutput("is ready");
        second.awaitErrorOutput("is ready");
        CompletableFuture<Site.Result> manager = cluster.runRemotely();
        awaitMoreSegments(first);
        cluster.broker.close();
        first.awaitErrorOutput("The broker cannot be reached");
        cluster.broker.start(cluster.brokerFolder());
        first.await(() -> (first.errorOutput() + second.errorOutput()).contains("rate:lane3: begun."));
        cluster.broker.close();
        cluster.broker.start(site.root.resolve("empty-broker"));

        resultOf(manager).expect(0);
        assertClean();
    }

    @Test
    void aFrozenWorkerChangesNothingWhenItWakes() throws Exception {
        ChildProcess sleeper = cluster.worker();
        CompletableFuture<Site.Result> manager = cluster.runRemotely();
        awaitMoreSegments(sleeper);
        sleeper.signal("STOP");
        ChildProcess heir = cluster.worker();

        resultOf(manager).expect(0);
        assertThat(heir.errorOutput()).contains(": taken over.");
        assertWakingChangesNothing(sleeper);
    }

    @Test
    void norDoesOneWhoseJobWasStoppedAndAbandoned() throws Exception {
        ChildProcess sleeper = cluster.worker();
        CompletableFuture<Site.Result> manager = cluster.runRemotely();
        awaitMoreSegments(sleeper);
        sleeper.signal("STOP");
        site.tollbook("jobs", "stop", 2).expect(0);
        assertThat(resultOf(manager).expect(1).err()).contains("Job 2 was stopped");
        site.tollbook("jobs", "abandon", 2).expect(0);
        site.tollbook("run", site.inbox, "--chunk-size", 5000).expect(0);

        assertWakingChangesNothing(sleeper);
    }

    @Test
    void workersOfAnotherConfigurationOrVersionRefuseAndTheWorkWaits() throws Exception {
        Site other = Traffic.site(site.root.resolve("other"))
                .onPostgres()
                .edit("tariffs/hardy.yml", "first_minute: 0.043", "first_minute: 0.43")
                .withVariable("TOLLBOOK_BROKER_URL", cluster.broker.url)
                .withVariable("TOLLBOOK_BROKER_USER", Artemis.USER)
                .withVariable("TOLLBOOK_BROKER_PASSWORD", Artemis.PASSWORD);
        ChildProcess misconfigured = cluster.own(ChildProcess.start(other, "worker", "--data", site.data, "--verbose"));
        ChildProcess newer = cluster.own(ChildProcess.startWithJar(site, jarOfVersion("9.9"), "worker"));
        ChildProcess manager = cluster.start("run", site.inbox, "--remote", "--verbose");
        misconfigured.awaitErrorOutput("Job 2 is refused");
        newer.awaitErrorOutput("this worker has version 9.9");
        manager.awaitErrorOutput("refuses this job. It has version 9.9");
        manager.awaitErrorOutput("No worker can take this job");
        assertThat(cluster.broker.counts()).isEqualTo(new Artemis.Counts(4, 4));
        assertThat(cluster.count("partition_claim WHERE token IS NULL")).isEqualTo(4);
        Site.Result stopped = manager.signal("TERM").result().expect(1);
        assertThat(stopped.err()).contains("Job 2 was stopped");

        other.edit("tariffs/hardy.yml", "first_minute: 0.43", "first_minute: 0.043");
        site.tollbook("jobs", "restart", 2, "--remote").expect(0);
        assertThat(misconfigured.errorOutput()).contains("Job 3, rate:lane4: done.");
        assertThat(newer.errorOutput()).doesNotContain("begun");
        assertThat(stopped.err() + misconfigured.errorOutput()).doesNotContain("-secret");
        assertClean();
    }

    @Test
    void aWorkersFailureIsTheJobsAndTheJobCanBeFinishedAlone() throws Exception {
        Path history = site.segments().get(0);
        byte[] sound = Site.readBytes(history);
        DurableFiles.delete(history);
        cluster.worker();

        assertThat(resultOf(cluster.runRemotely()).expect(1).err())
                .containsPattern("Job 2 failed. On worker \\d+@127.0.0.1: " + history + " is damaged");
        Site.write(history, sound);
        site.tollbook("jobs", "restart", 2).expect(0);
        assertClean();
    }

    @Test
    void aWorkerRatesNoOtherFileThanTheOneThatTheManagerSaw() throws Exception {
        CompletableFuture<Site.Result> manager = cluster.runRemotely();
        while (!manager.isDone() && cluster.count("partition_claim") == 0) {
            Parallel.sleep(20);
        }
        site.calls("b.csv", String.join("", CALLS));
        site.calls("c.csv", String.join("", CALLS));
        cluster.worker();

        assertThat(resultOf(manager).expect(1).err()).contains(".csv is not the file that the job took on");
        assertThat(cluster.count("listed_segment WHERE run_id = 2")).isZero();
    }

    @Test
    void aManagerThatLacksWhatWorkersNeedChangesNothing() throws Exception {
        assertThat(refusal(Traffic.site(site.root.resolve("h2")).onH2(), 2)).contains("share a PostgreSQL database");
        assertThat(refusal(Traffic.site(site.root.resolve("alone")).onPostgres(), 2))
                .contains("Workers need a broker");
        site.edit("tollbook.yml", Artemis.PASSWORD, "wrong-secret");
        assertThat(refusal(site, 2)).contains("refuses the user or the password");
        cluster.broker.close();
        assertThat(refusal(site, 1)).contains("The broker cannot be reached");
        site.edit("tollbook.yml", "tcp://", "no such://url-secret@");
        assertThat(refusal(site, 2)).contains("not one that Artemis takes");
        assertThat(cluster.count("run")).isOne();
    }

    private String refusal(Site at, int status) {
        String told = at.tollbook("run", site.inbox, "--remote").expect(status).err();
        assertThat(told).doesNotContain("-secret").hasLineCount(1);
        return told;
    }

    private void assertWakingChangesNothing(ChildProcess sleeper) throws Exception {
        List<String> before = state();
        sleeper.signal("CONT").await(() -> sleeper.errorOutput().matches("(?s).*: (dropped|given back).*"));
        sleeper.signal("TERM").result().expect(0);
        assertThat(state()).isEqualTo(before);
        assertClean();
    }

    /** Each file among the segments with when it was written, and the rows that a worker can change. */
    private List<String> state() throws IOException {
        List<String> state = new ArrayList<>();
        for (Path file : segmentFiles()) {
            state.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
        }
        for (String table : List.of("listed_segment", "batch_step_execution", "compared_range")) {
            state.addAll(site.sql().queryForList("SELECT t::text FROM " + table + " t ORDER BY 1", String.class));
        }
        return state;
    }

    private List<Path> segmentFiles() throws IOException {
        try (Stream<Path> files = Files.walk(site.data.resolve("segments"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private void assertClean() throws IOException {
        assertThat(site.exportLines(PERIOD)).isEqualTo(cleanLines);
        assertThat(callsOf(site)).isEqualTo(cleanCalls);
        site.tollbook("reconcile").expect(0);
        assertThat(segmentFiles()).as("no file that is not listed").hasSize((int) cluster.count("listed_segment"));
        assertThat(cluster.count("partition_claim") + cluster.count("compared_range"))
                .isZero();
    }

    private void awaitMoreSegments(ChildProcess worker) {
        worker.awaitErrorOutput(": begun.");
        int before = site.segments().size();
        worker.await(() -> site.segments().size() > before + 5);
    }

    /** Returns a jar that makes a worker report another version, which it reads from the jar of job.remote. */
    private Path jarOfVersion(String version) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, version);
        Path jar = site.root.resolve("other-version.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Path file : DurableFiles.list(Path.of("target/classes/tollbook/job/remote"))) {
                out.putNextEntry(new JarEntry("tollbook/job/remote/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    private static Site.Result resultOf(CompletableFuture<Site.Result> manager) throws Exception {
        return manager.get(2, TimeUnit.MINUTES);
    }

    /** Some calls are stored, and the inbox has more, of which some repeat them. */
    private static Site withHistory(Site site) {
        site.tollbook("rate", site.calls("a.csv", String.join("", CALLS.subList(0, EARLIER_CALLS))))
                .expect(0);
        site.calls("b.csv", String.join("", CALLS.subList(EARLIER_CALLS, 5_000)));
        site.calls("c.csv", String.join("", CALLS.subList(5_000, CALLS.size())));
        return site;
    }

    private static List<String> callsOf(Site site) {
        return site.exportCalls().show("call_id", "status", "reason", "account", "charge", "record", "detail");
    }
}
