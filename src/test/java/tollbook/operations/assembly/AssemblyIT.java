package tollbook.operations.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.testing.AsteriskRow.bridge;
import static tollbook.testing.AsteriskRow.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.FaultPoint;
import tollbook.common.ProgressCounter;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.DataFolder;
import tollbook.store.Housekeeping;
import tollbook.store.Store;
import tollbook.testing.Site;

/** What an operator sees of calls that have several records. A minute costs $0.14. */
class AssemblyIT {
    private static final String DIALS_OUT =
            bridge("101-1", "carrier-2").numbers("101", "917035550118").at(0, 6, 40);
    private static final String GOES_ON =
            bridge("carrier-2", "102-3").numbers("17035550118", "102").at(46, 5, 130);

    private static final String LEAVES_PATH = bridge(local("917035550118", 1, 2), "carrier-8")
            .numbers("103", "917035550118")
            .at(0, 6, 90);

    private Site site;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        site = new Site(folder).lines(SplitCalls.LINES).configure("tollbook.yml", SplitCalls.SOURCES);
    }

    @Test
    void aLateRecordCorrectsAClosedMonthAndCanBeWithdrawn() {
        site.tollbook("rate", file("a", DIALS_OUT)).expect(0);
        site.tollbook("bill", "--period", "2026-11", "--close").expect(0);
        Path late = file("b", GOES_ON);
        site.tollbook("rate", late).expect(0);

        // 170 s are 3 minutes, of which 1 was billed.
        assertThat(site.bill("2026-12").where("code", "adjustment.toll").show("amount"))
                .containsExactly("0.28");
        assertThat(site.tollbook(
                                "explain",
                                site.exportCalls()
                                        .where("reason", "joined")
                                        .show("call_id")
                                        .get(0))
                        .expect(0)
                        .out())
                .contains("2 records of this call", "rated: the outside leg begins", "skipped as joined");
        assertThat(site.tollbook("withdraw", late, "--dry-run").expect(0).out()).contains("-0.28");
        site.tollbook("withdraw", late).expect(0);
        assertThat(site.exportCalls().show("duration", "charge")).containsExactly("40 0.140000");
        site.tollbook("reconcile").expect(0);
    }

    @Test
    void aRecordThatWaitsIsShownUntilItsPartnerComes() {
        String goesOut = bridge(local("917035550118", 1, 2), "carrier-8")
                .numbers("102", "917035550118")
                .at(0, 6, 90);

        assertThat(site.tollbook("rate", file("a", goesOut)).expect(0).out()).contains("incomplete");
        assertThat(site.tollbook("rate", file("b", DIALS_OUT)).expect(0).err()).contains("still not come for 1 record");
        assertThat(site.tollbook("rate", site.inbox).expect(0).err()).contains("still not come for 1 record");
        Site.Result last = site.tollbook(
                        "run",
                        file(
                                "c",
                                bridge("102-7", local("917035550118", 1, 1))
                                        .numbers("102", "101")
                                        .at(0, 6, 90)))
                .expect(0);

        assertThat(last.err()).doesNotContain("suspended", "still not come");
        assertThat(site.exportCalls().where("status", "rated").show("account", "charge"))
                .containsExactlyInAnyOrder("A-1 0.140000", "A-1 0.280000");
    }

    @Test
    void anExtensionThatIsListedLaterPaysForItsForward() {
        site.tollbook(
                        "rate",
                        file(
                                "a",
                                bridge("carrier-1", local("917035550118", 1, 1))
                                                .numbers("2125550147", "103")
                                                .at(0, 6, 90)
                                        + bridge(local("917035550118", 1, 2), "carrier-2")
                                                .numbers("2125550147", "917035550118")
                                                .at(0, 6, 90)))
                .expect(0);
        assertThat(site.tollbook("suspense", "list").out()).contains("from 103");

        site.edit("tollbook.yml", "101:", "103: 3045300102, 101:")
                .tollbook("suspense", "recycle")
                .expect(0);
        site.edit("tollbook.yml", "103: 3045300102, ", "")
                .tollbook("rerate", "--period", "2026-11")
                .expect(0);

        assertThat(site.exportCalls().where("status", "rated").show("account", "charge"))
                .containsExactly("A-2 0.280000");
    }

    @Test
    void aLateRecordTakesTheCallFromTheLineThatSeemedToPay() {
        site.tollbook("rate", file("a", comesIn("101", 2, 0) + goesOut(86))).expect(0);
        site.tollbook("rate", file("b", comesIn("103", 3, 43))).expect(0);

        assertThat(site.exportCalls().where("called", "7035550118").show("calling", "reason"))
                .containsExactly("103 unknown-line");
    }

    @Test
    void aPurgeLeavesACallOfAKeptMonthAsItIs() {
        // November begins at 04:00 UTC.
        int november = -(16 * 24 + 11) * 3600;
        site.configure("tollbook.yml", "time_zone: America/New_York\n" + SplitCalls.SOURCES);
        site.tollbook("rate", file("oct", comesIn("101", 2, november - 30)), file("nov", goesOut(november + 13)))
                .expect(0);
        site.tollbook("bill", "--period", "2026-10", "--close").expect(0);
        site.tollbook("purge", "--before", "2026-11").expect(0);

        site.tollbook("rerate", "--period", "2026-11").expect(0);
        site.tollbook(
                        "rate",
                        file(
                                "late",
                                bridge("carrier-1", "carrier-9")
                                        .numbers("2125550147", "917035550118")
                                        .at(november + 145, 0, 60)))
                .expect(0);

        assertThat(site.tollbook("suspense", "recycle").out()).contains("No record changed");
        assertThat(site.exportCalls().where("status", "rated").show("account", "charge"))
                .containsExactly("A-1 0.420000");
        assertThat(site.exportCalls().where("status", "suspended").show("reason"))
                .containsExactly("too-old");
    }

    @Test
    void aRecordThatComesAfterAWriteOffIsPointedOut() {
        site.tollbook("rate", file("a", LEAVES_PATH)).expect(0);
        site.tollbook("suspense", "write-off", "--cause", "incomplete", "--reason", "lost")
                .expect(0);

        assertThat(site.tollbook("rate", file("b", entersPath("102"))).expect(0).err())
                .contains("suspense recycle --cause written-off");
        assertThat(site.tollbook("suspense", "recycle", "--cause", "written-off")
                        .out())
                .contains("1 record changed");
        assertThat(site.exportCalls().where("status", "rated").show("account", "charge"))
                .containsExactly("A-2 0.280000");
    }

    @Test
    void aRecycleKeepsACallTogetherAndSettles() {
        site.tollbook(
                        "rate",
                        file("a", LEAVES_PATH + entersPath("917035550118")),
                        file("b", rings("101", 2) + rings("102", 3) + goesOut(15)))
                .expect(0);
        site.edit("tollbook.yml", "{files: asterisk", "{name: office, files: asterisk");

        assertThat(site.tollbook("suspense", "recycle").out()).contains("No record changed");
        assertThat(site.exportCalls().where("status", "suspended").show("reason"))
                .containsExactlyInAnyOrder("unknown-line", "unclear-call");
    }

    /** The release billed FreeSWITCH's record of the dialed leg, of 20:02 UTC, as a call, and made this backup. */
    @Test
    void aCallThatAnEarlierVersionBeganIsPointedOut() {
        site.tollbook("restore", Site.RESOURCES.resolve("stored/backup-4-dialed-leg.zip"))
                .expect(0);
        Path caller = Site.write(
                site.inbox.resolve("freeswitch/a.csv"),
                "101,101,917035550118,default,2026-11-17 20:02:07,2026-11-17 20:02:13,2026-11-17 20:03:43,96,90,"
                        + "NORMAL_CLEARING,a1,7c1e04b2-5a3d-4f60-9b17-0000000000b1,,PCMU,PCMU\n");

        assertThat(site.tollbook("rate", caller).expect(0).err())
                .contains("billed twice", "tollbook withdraw", "Master.csv");
    }

    @Test
    void aLoopbackCallIsBilledOnceThoughItsPassesComeOnTwoNights() {
        String row = "101,101,917035550118,default,2026-11-17 20:02:07,2026-11-17 20:02:13,2026-11-17 20:03:43,96,90,"
                + "NORMAL_CLEARING,%s,%s,,PCMU,PCMU\n";
        site.tollbook("rate", Site.write(site.inbox.resolve("freeswitch/a.csv"), row.formatted("a", "b")))
                .expect(0);
        Path inner = Site.write(site.inbox.resolve("freeswitch/b.csv"), row.formatted("c", "d"));

        assertThat(site.tollbook("rate", inner).expect(0).err()).contains("1 record of earlier files in suspense");
        assertThat(site.exportCalls().show("status")).containsExactlyInAnyOrder("rated", "suspended");
        site.tollbook("withdraw", inner).expect(0);
        assertThat(site.exportCalls().show("call_id", "charge")).containsExactly("a 0.280000");
    }

    private static String comesIn(String extension, int serial, int start) {
        return bridge("carrier-1", extension + "-" + serial)
                .numbers("2125550147", extension)
                .at(start, 3, 40);
    }

    private static String rings(String extension, int serial) {
        return bridge("carrier-1", extension + "-" + serial)
                .numbers("2125550147", extension)
                .at(0, 15, 0);
    }

    private static String goesOut(int start) {
        return bridge("carrier-1", "carrier-9")
                .numbers("2125550147", "917035550118")
                .at(start, 2, 130);
    }

    private static String entersPath(String dialed) {
        return bridge("103-7", local("917035550118", 1, 1))
                .numbers("103", dialed)
                .at(0, 6, 90);
    }

    @Test
    void smallRoundsGiveTheSameCalls() {
        SplitCalls calls = new SplitCalls(new Random(1), 40);
        calls.records.forEach((name, records) -> {
            Collections.shuffle(records, new Random(1));
            Site.write(site.inbox.resolve(name + "/all.log"), String.join("", records));
        });
        // The job stops once its records are stored, at the first file that assembly writes.
        FaultPoint.setListener(moment -> {
            if (moment == FaultPoint.Moment.RENAME && Files.exists(site.data.resolve("segments/2"))) {
                throw new IOException("No space left on device");
            }
        });
        try {
            site.tollbook("rate", site.inbox, "--chunk-size", 10).expect(1);
        } finally {
            FaultPoint.setListener(moment -> {});
        }
        assertThat(site.tollbook("purge", "--before", "2026-01").expect(2).err())
                .contains("joined the records");
        assertThat(site.tollbook("reconcile").expect(1).err()).contains("has not joined");
        assertThat(site.tollbook("export", "calls").err()).contains("has not joined");
        assertThat(site.tollbook("jobs", "abandon", 1).expect(0).err()).contains("tollbook bill");

        CompiledConfiguration compiled = CompiledConfiguration.load(site.config);
        try (Store store = Store.openForJob(new DataFolder(site.data), site.database(), 4)) {
            Housekeeping.deleteUnlistedFiles(store);
            new Assembler(
                            store,
                            compiled,
                            2,
                            new AssemblyRounds(compiled.configuration().settings(), 2, 20))
                    .assembleAll(0, ProgressCounter.NONE);
            assertThat(store.runs().lastStoredId()).as("a run for each round").isGreaterThan(4);
        }

        assertThat(site.exportCalls().where("status", "rated").show("account", "billed_seconds"))
                .containsExactlyInAnyOrderElementsOf(calls.expected);
    }

    private Path file(String name, String rows) {
        return Site.write(site.inbox.resolve("asterisk/" + name + ".csv"), rows);
    }

    @Test
    void aPreviewJoinsTheRecordsOfAFile() {
        assertThat(site.tollbook("preview", file("a", DIALS_OUT + GOES_ON))
                        .expect(0)
                        .out())
                .contains("joined");
    }

    @Test
    void copiesThatNameDifferentPayersConflict() {
        site.edit("tollbook.yml", "dial_prefix", "account_codes: {sales: 3045300102}, dial_prefix");
        site.tollbook("rate", file("a", DIALS_OUT + GOES_ON)).expect(0);
        site.tollbook("rate", file("b", "\"sales" + DIALS_OUT.substring(1))).expect(0);

        // A record that names who is billed wins.
        assertThat(site.exportCalls().where("reason", "|conflicting-copy").show("reason", "account", "duration"))
                .containsExactlyInAnyOrder("A-2 170", "conflicting-copy 170");
    }
}
