package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.FaultPoint;
import tollbook.store.StoreFixture;
import tollbook.testing.Site;

/** Taking files back, and which record of a call is billed. A toll call costs 0.14 for each minute begun. */
class WithdrawIT {
    private static final String TEN_MINUTES = "ten,2026-10-05T15:00:00Z,600,3045380100,2125550100,,,,,,\n";
    private static final String TWENTY_MINUTES = "twenty,2026-10-06T15:00:00Z,1200,3045380100,2125550100,,,,,,\n";
    private static final String WHOLE = """
            call_id,answer_time,calling,called,duration
            one,2026-10-10T15:00:00Z,3045380100,2125550100,300
            two,2026-10-10T16:00:00Z,3045380100,2125550100,600
            """;

    private Site site;

    @BeforeEach
    void configure(@TempDir Path root) {
        site = new Site(root).lines(StoreFixture.FIRST_LINE + StoreFixture.SECOND_LINE);
    }

    @AfterEach
    void stopInjectingFaults() {
        FaultPoint.setListener(moment -> {});
    }

    @Test
    void aClosedMonthIsCreditedExceptForACallThatAnotherFileHolds() throws IOException {
        Path first = site.calls("a.csv", TEN_MINUTES + TWENTY_MINUTES + "bad,never,1,1,1,,,,,,\n");
        site.calls("b.csv", TWENTY_MINUTES);
        site.tollbook("rate", site.inbox).expect(0);
        site.tollbook("bill", "--period", "2026-10", "--close").expect(0);
        Files.delete(first);

        assertThat(site.tollbook("withdraw", first, "--dry-run").expect(0).out())
                .containsPattern("2026-10 +A-1 +toll +-1.40");
        assertThat(site.tollbook("withdraw", first).expect(0).out()).containsPattern("withdrawn +0 +3");

        assertThat(calls()).containsExactly("twenty rated A-1 2.80");
        assertThat(site.bill("2026-11").where("code", "adjustment.*").show("code", "amount"))
                .containsExactly("adjustment.toll -1.40");
        assertThat(site.tollbook("audit", "log").expect(0).out()).containsPattern("withdraw .*3 records from .*a.csv");
        assertThat(site.tollbook("reconcile").expect(0).out()).doesNotContain("a.csv");
        assertThat(site.tollbook("withdraw", first).expect(2).err()).contains("withdrawn already");
    }

    @Test
    void theCopyThatTakesOverIsRatedUnderTodaysPlan() {
        Path first = site.calls("a.csv", TEN_MINUTES + TWENTY_MINUTES);
        site.calls("b.csv", TWENTY_MINUTES);
        site.tollbook("rate", site.inbox).expect(0);
        site.edit("lines.csv", "anytime", "smart-saver");
        site.tollbook("withdraw", first).expect(0);

        assertThat(calls()).as("20 minutes at 0.10").containsExactly("twenty rated A-1 2.00");
    }

    @ParameterizedTest
    @CsvSource({"a.csv, b.csv", "b.csv, a.csv"})
    void ofTwoPayersOneIsBilledUntilItsFileIsWithdrawn(String first, String second) {
        site.calls("a.csv", TEN_MINUTES);
        Path secondLine = site.calls("b.csv", TEN_MINUTES.replace("2125550100,,", "2125550100,,3045380199"));
        site.tollbook("rate", site.inbox.resolve(first)).expect(0);
        Site.Result later = site.tollbook("rate", site.inbox.resolve(second)).expect(0);

        assertThat(later.out()).contains("1 file: 1 record");
        assertThat(later.out() + later.err()).contains("conflicting-copy");
        assertThat(calls()).containsExactly("ten rated A-2 1.40", "ten suspended conflicting-copy");
        assertThat(site.bill("2026-10").where("code", "toll").show("account", "amount"))
                .containsExactly("A-2 1.40");
        assertThat(site.tollbook("suspense", "list").expect(0).out()).contains("withdraw the wrong file");

        site.tollbook("withdraw", secondLine).expect(0);
        assertThat(site.bill("2026-10").where("code", "toll").show("account", "amount"))
                .containsExactly("A-1 1.40");
        site.tollbook("reconcile").expect(0);
    }

    /** The cut copy reads 60 seconds for 600, or has lost part of the called number too. */
    @ParameterizedTest
    @CsvSource({
        "cut whole, 2, two rated A-1 0.14",
        "whole cut, 2, two rated A-1 0.14",
        "., 2, two rated A-1 0.14",
        "cut whole, 9, two suspended bad-record",
        "., 9, two suspended bad-record"
    })
    void aCutCopyCountsOnlyOnceTheWholeFileIsWithdrawn(String runs, int bytesCut, String cutRecord) {
        Site.write(site.inbox.resolve("cut"), WHOLE.substring(0, WHOLE.length() - bytesCut));
        Path whole = Site.write(site.inbox.resolve("whole"), WHOLE);
        Arrays.stream(runs.split(" "))
                .forEach(path -> site.tollbook("rate", site.inbox.resolve(path)).expect(0));
        assertThat(calls()).containsExactly("one rated A-1 0.70", "two rated A-1 1.40");

        site.tollbook("withdraw", whole).expect(0);
        assertThat(calls()).containsExactly("one rated A-1 0.70", cutRecord);
        site.tollbook("reconcile").expect(0);

        site.tollbook("rate", whole).expect(0);
        assertThat(calls()).containsExactly("one rated A-1 0.70", "two rated A-1 1.40");
        site.tollbook("reconcile").expect(0);
    }

    @Test
    void anUnknownPathOrAPurgedMonthChangesNothing() {
        Path october = site.calls("a.csv", TEN_MINUTES);
        Path november = site.calls("b.csv", TWENTY_MINUTES.replace("-10-", "-11-"));
        site.tollbook("rate", site.inbox).expect(0);
        site.tollbook("bill", "--period", "2026-10", "--close").expect(0);
        site.tollbook("purge", "--before", "2026-11").expect(0);
        String jobs = site.tollbook("jobs", "list").out();

        assertThat(site.tollbook("withdraw", november, october).expect(2).err()).contains("a.csv", "purged");
        assertThat(site.tollbook("withdraw", november, "nowhere.csv").expect(2).err())
                .contains("nowhere.csv");
        site.tollbook("withdraw", october, "--dry-run").expect(2);
        site.tollbook("withdraw", "").expect(2);

        assertThat(calls()).containsExactly("twenty rated A-1 2.80");
        assertThat(site.tollbook("jobs", "list").out()).isEqualTo(jobs);
    }

    /** The first sync follows the clean-up, the second the run's creation, and the third its commit. */
    @ParameterizedTest
    @CsvSource({"RENAME, 1", "DATABASE_SYNCED, 2", "DATABASE_SYNCED, 3"})
    void aFailedWithdrawalIsFinishedByTheSameCommand(FaultPoint.Moment failing, int occurrence) {
        site.onH2();
        Path first = site.calls("a.csv", TEN_MINUTES + TWENTY_MINUTES);
        site.calls("b.csv", TWENTY_MINUTES);
        site.tollbook("rate", site.inbox).expect(0);
        AtomicInteger seen = new AtomicInteger();
        FaultPoint.setListener(moment -> {
            if (moment == failing && seen.incrementAndGet() >= occurrence) {
                throw new IOException("The disk failed");
            }
        });
        site.tollbook("withdraw", first).expect(1);
        stopInjectingFaults();

        site.tollbook("withdraw", first).expect(0);
        assertThat(calls()).containsExactly("twenty rated A-1 2.80");
        site.tollbook("reconcile").expect(0);
    }

    /**
     * A release with segment format 2 rated the call "ten" three times: billed to an unknown number, then to the caller,
     * and to the caller again. It kept the first, in suspense, and made the others duplicates.
     */
    @Test
    void aRerateBringsBackACallThatAnEarlierReleaseHid() throws IOException {
        site.onH2();
        try (ZipFile zip =
                new ZipFile(Site.RESOURCES.resolve("stored/hidden-call-4.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Site.write(
                        site.data.resolve(entry.getName()),
                        zip.getInputStream(entry).readAllBytes());
            }
        }
        assertThat(calls()).containsExactly("ten suspended unknown-line");

        site.tollbook("rerate", "--period", "2026-10").expect(0);
        site.rate(TEN_MINUTES.replace("2125550100,,", "2125550100,,3045389999") + TEN_MINUTES);

        assertThat(calls()).containsExactly("ten rated A-1 1.40", "ten suspended unknown-line");
        assertThat(site.tollbook("rerate", "--period", "2026-10").expect(0).out())
                .contains("No record changed");
        site.tollbook("reconcile").expect(0);
    }

    /** The records that are not duplicates, with their charges to two decimals. */
    private List<String> calls() {
        return site
                .exportCalls()
                .where("status", "(?!duplicate).*")
                .show("call_id", "status", "reason", "account", "charge")
                .stream()
                .map(call -> call.replaceFirst("0000$", ""))
                .sorted()
                .toList();
    }
}
