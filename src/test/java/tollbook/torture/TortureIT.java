package tollbook.torture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tollbook.common.DurableFiles;
import tollbook.common.FaultPoint;
import tollbook.common.Parallel;
import tollbook.common.TempFolder;
import tollbook.testing.ChildProcess;
import tollbook.testing.Site;
import tollbook.testing.Traffic;

/**
 * Every way of failing ends in a right result or a clear refusal. The build takes a seeded sample; {@code bench/torture}
 * takes every moment, and 200 kills.
 */
class TortureIT {
    private static final long SEED = Long.getLong("torture.seed", 1);
    private static final boolean FULL = Boolean.getBoolean("torture.full");
    private static final int KILLS = FULL ? 200 : 5;
    private static final int MOMENTS_OF_A_STAGE = FULL ? Integer.MAX_VALUE : 2;

    private static StagedMonth month;

    private final Random random = new Random(SEED);

    /** What happens at the chosen moment. */
    enum Fault {
        /** That one operation fails. */
        FAILURE,
        /** Every operation fails from then on. */
        FULL_DISK,
        /** The database shuts down under the job. */
        DATABASE_GONE,
        /** Everything fails from then on, and the database loses all that it had not synced. */
        POWER_CUT
    }

    @BeforeAll
    static void runCleanly(@TempDir Path folder) {
        month = new StagedMonth(folder, SEED, 2400, 400);
    }

    @AfterEach
    void disarm() {
        FaultPoint.setListener(moment -> {});
    }

    @Test
    void killsAtRandomMoments(@TempDir Path folder) throws Exception {
        StagedMonth larger = FULL ? new StagedMonth(folder, SEED, 30_000, 400) : month;
        Map<String, Integer> kills = new TreeMap<>();
        Map<String, Integer> workMillis = new HashMap<>();
        for (int turn = 0; kills.values().stream().mapToInt(count -> count).sum() < KILLS; turn++) {
            StagedMonth.Stage stage = larger.stages().get(turn % larger.stages().size());
            larger.survive(stage, "kill " + turn + " of seed " + SEED, site -> {
                // The restart is sometimes killed in its turn.
                for (int left = FULL ? 1 + random.nextInt(3) : 1; left > 0; left--) {
                    int limit = workMillis.getOrDefault(stage.name(), 1500);
                    int delay = random.nextInt(limit);
                    if (!kill(site, stage, delay)) {
                        workMillis.put(stage.name(), Math.max(delay, 100));
                        return;
                    }
                    workMillis.put(stage.name(), limit + limit / 20);
                    kills.merge(stage.name(), 1, Integer::sum);
                }
            });
        }
        System.out.println("Kills survived: " + kills);
    }

    @ParameterizedTest
    @EnumSource
    void aFaultAtEachWriteSyncRenameAndCommit(Fault fault) throws Exception {
        int tried = 0;
        for (StagedMonth.Stage stage : month.stages()) {
            List<Integer> moments = new ArrayList<>(
                    IntStream.range(0, countMoments(stage)).boxed().toList());
            Collections.shuffle(moments, random);
            for (int moment : moments.subList(0, Math.min(MOMENTS_OF_A_STAGE, moments.size()))) {
                month.survive(stage, fault + " at moment " + moment, site -> runWithFault(site, stage, fault, moment));
                tried++;
            }
        }
        System.out.println(fault + " survived at " + tried + " moments");
    }

    @Test
    void aFileSizeLimitThatTheDatabaseMeetsToo() throws Exception {
        for (StagedMonth.Stage stage :
                month.stages().subList(0, FULL ? month.stages().size() : 1)) {
            for (int round = 0; round < (FULL ? 4 : 1); round++) {
                int kibibytes = 10 + random.nextInt(400);
                month.survive(stage, "a limit of " + kibibytes + " KiB", site -> {
                    try (ChildProcess child = ChildProcess.startWithFileLimit(site, kibibytes, stage.command())) {
                        assertClear(child.result());
                    }
                });
            }
        }
    }

    @Test
    void anInputChangedOrRemovedBeforeTheRestart() throws Exception {
        StagedMonth.Stage rate = month.stages().get(0);
        Path file = month.inbox().resolve("a.csv");
        byte[] sound = Site.readBytes(file);
        month.survive(rate, "a change", site -> {
            Site.write(file, Site.CDR_HEADER + String.join("", Traffic.records(SEED + 1, 1500)));
            stopPartWay(site, rate);
            Site.write(file, sound);
        });
        month.survive(rate, "a removal", site -> {
            stopPartWay(site, rate);
            DurableFiles.delete(file);
            assertThat(site.tollbook("jobs", "restart", 1).expect(3).err())
                    .contains("a.csv is gone", "Refused " + file);
            assertThat(site.exportCalls().show("file")).isNotEmpty().noneMatch(name -> name.endsWith("a.csv"));
            // Of two equal records the first is billed. Start afresh, so that the other file is not rated before a.csv.
            TempFolder.deleteRecursively(site.data);
            Site.write(file, sound);
        });
    }

    @Test
    void theConfigurationChangedBeforeTheRestart() throws Exception {
        for (StagedMonth.Stage stage : month.stages()) {
            month.survive(stage, "a change of configuration", site -> {
                stopPartWay(site.edit("tariffs/hardy.yml", "per_minute: 0.057", "per_minute: 0.57"), stage);
                site.edit("tariffs/hardy.yml", "per_minute: 0.57", "per_minute: 0.057");
            });
        }
    }

    /** Damage to what a command does not read cannot make its result wrong, and reconcile finds it. */
    @Test
    void aDamagedSegment() {
        for (StagedMonth.Stage stage : month.stages().subList(1, month.stages().size())) {
            for (int round = 0; round < (FULL ? 10 : 1); round++) {
                Site site = month.siteBefore(stage);
                Path segment =
                        site.segments().get(random.nextInt(site.segments().size()));
                byte[] sound = Site.readBytes(segment);
                byte[] damaged = sound.clone();
                damaged[random.nextInt(damaged.length)] ^= 1 << random.nextInt(8);
                Site.write(segment, damaged);

                Site.Result result = site.tollbook(stage.command());

                assertThat(result.status() == 0 || result.err().contains(segment.toString()))
                        .as(result.err())
                        .isTrue();
                assertThat(site.tollbook("reconcile").expect(1).err()).contains(segment.toString());
                Site.write(segment, sound);
                site.tollbook(stage.command()).expect(0);
                assertThat(StagedMonth.observe(site).equals(stage.expected())).isTrue();
            }
        }
    }

    /** Kills the command after a delay, which usually counts from its opening of the store. Returns false if it had ended. */
    private boolean kill(Site site, StagedMonth.Stage stage, int delayMillis) throws Exception {
        int logs = DurableFiles.list(site.data.resolve("logs")).size();
        try (ChildProcess child = ChildProcess.start(site, stage.command())) {
            if (random.nextInt(8) > 0) {
                child.await(() -> DurableFiles.list(site.data.resolve("logs")).size() > logs);
            }
            Parallel.sleep(delayMillis);
            child.close();
            assertThat(child.result().status()).as(child.result().err()).isIn(0, 137);
            return child.result().status() == 137;
        }
    }

    private static int countMoments(StagedMonth.Stage stage) {
        AtomicInteger moments = new AtomicInteger();
        Site site = month.siteBefore(stage);
        FaultPoint.setListener(moment -> moments.incrementAndGet());
        site.tollbook(stage.command()).expect(0);
        FaultPoint.setListener(moment -> {});
        assertThat(moments).hasValueGreaterThan(10);
        return moments.get();
    }

    private static void runWithFault(Site site, StagedMonth.Stage stage, Fault fault, int when) {
        Path database = site.data.resolve("tollbook.mv.db");
        AtomicReference<byte[]> synced =
                new AtomicReference<>(Files.exists(database) ? Site.readBytes(database) : null);
        AtomicInteger moments = new AtomicInteger();
        Semaphore shuttingDown = new Semaphore(1);
        FaultPoint.setListener(moment -> {
            int now = moments.getAndIncrement();
            if (moment == FaultPoint.Moment.DATABASE_SYNCED && now <= when) {
                synced.set(Site.readBytes(database));
            }
            if (now == when && fault == Fault.DATABASE_GONE) {
                shuttingDown.acquireUninterruptibly();
                try {
                    shutDown(database);
                } finally {
                    shuttingDown.release();
                }
            } else if (now == when || (now > when && (fault == Fault.FULL_DISK || fault == Fault.POWER_CUT))) {
                throw new IOException("No space left on device");
            }
        });
        assertClear(site.tollbook(stage.command()));
        FaultPoint.setListener(moment -> {});
        // The command can fail and return while a partition's thread is still shutting H2 down, which locks others out.
        shuttingDown.acquireUninterruptibly();
        if (fault == Fault.POWER_CUT && synced.get() != null) {
            Site.write(database, synced.get());
        }
    }

    private static void shutDown(Path database) {
        try (Connection connection = DriverManager.getConnection(
                "jdbc:h2:file:" + database.toString().replace(".mv.db", "") + ";IFEXISTS=TRUE", "tollbook", "")) {
            connection.createStatement().execute("SHUTDOWN IMMEDIATELY");
        } catch (SQLException e) {
            assertThat(e.getMessage()).as("it is gone, or was not there yet").containsAnyOf("closed", "not found");
        }
    }

    /** Fails the stage at the last file that it would write before its result counts. */
    private static void stopPartWay(Site site, StagedMonth.Stage stage) {
        AtomicInteger renames = new AtomicInteger();
        // A close under new prices first writes their dictionary, before any job has started.
        int failing = stage.name().startsWith("close") ? 2 : 5;
        FaultPoint.setListener(moment -> {
            if (moment == FaultPoint.Moment.RENAME && renames.incrementAndGet() >= failing) {
                throw new IOException("No space left on device");
            }
        });
        assertThat(site.tollbook(stage.command()).expect(1).err()).contains("Nothing is lost");
        FaultPoint.setListener(moment -> {});
    }

    private static void assertClear(Site.Result result) {
        assertThat(result.status()).as(result.err()).isIn(0, 1);
        assertThat(result.err()).doesNotContain("Unexpected", "\tat ");
    }
}
