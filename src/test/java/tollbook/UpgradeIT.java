package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tollbook.common.DurableFiles;
import tollbook.common.TempFolder;
import tollbook.testing.Site;
import tollbook.testing.Table;

/**
 * Data that any release wrote opens in this one. Each format-N.zip in {@code stored} is a data folder as that version left
 * it after rating the worked case; they are never written again.
 */
class UpgradeIT {
    private static final Path CASE = Site.RESOURCES.resolve("cases/worked");

    @ParameterizedTest
    @MethodSource("formats")
    void anOlderFolderOpensWholeAndGoesOn(int format, @TempDir Path folder) throws IOException {
        Site site = new Site(folder.resolve("old")).onH2().withTablesOf("worked");
        try (ZipFile zip = new ZipFile(
                Site.RESOURCES.resolve("stored/format-" + format + ".zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Site.write(
                        site.data.resolve(entry.getName()),
                        zip.getInputStream(entry).readAllBytes());
            }
        }
        Site fresh = new Site(folder.resolve("fresh")).withTablesOf("worked");
        fresh.tollbook("run", CASE.resolve("cdrs")).expect(0);
        String[] columns = {"call_id", "answer_time", "status", "reason", "account", "charge", "record"};

        assertThat(site.exportCalls().show(columns))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(fresh.exportCalls().show(columns));
        assertThat(amounts(Table.of(site.exportLines("2026-11"))))
                .isEqualTo(amounts(Table.of(fresh.exportLines("2026-11"))));
        assertThat(site.tollbook("jobs", "list").expect(0).out()).containsPattern("1 +run +COMPLETED");
        site.tollbook("reconcile").expect(0);

        Path copy = Site.write(site.inbox.resolve("copy.csv"), Site.readBytes(CASE.resolve("cdrs/worked.csv")));
        assertThat(site.tollbook("rate", copy).expect(0).out()).contains("Passed over 1 file rated before");

        site.tollbook(
                        "rate",
                        Site.write(site.inbox.resolve("again.csv"), Site.read(CASE.resolve("cdrs/worked.csv")) + "\n"))
                .expect(0);
        assertThat(site.exportCalls().where("file", ".*again.csv").show("status"))
                .contains("duplicate")
                .doesNotContain("rated");
        for (Site one : List.of(site, fresh)) {
            one.tollbook("bill", "--period", "2026-11", "--close").expect(0);
            one.edit("tariffs/hardy.yml", "first_minute: 0.086", "first_minute: 0.186")
                    .tollbook("rerate", "--period", "2026-11")
                    .expect(0);
        }
        assertThat(amounts(site.bill("2026-12")))
                .isEqualTo(amounts(fresh.bill("2026-12")))
                .anyMatch(line -> line.contains("adjustment.local"));
        site.tollbook("reconcile").expect(0);
    }

    /**
     * The release closed November with a call of five minutes, rated a late call of two, and made this backup. Toll
     * costs 0.14 a minute. The configuration has a source with a dial plan, which goes into the stored digest.
     */
    @Test
    void aReleasedBackupRestoresAndItsPendingCorrectionIsBilled(@TempDir Path folder) {
        Site site = new Site(folder);
        TempFolder.deleteRecursively(site.config);
        site.tollbook("restore", Site.RESOURCES.resolve("stored/backup-4.zip")).expect(0);

        assertThat(site.tollbook("check").expect(0).out())
                .as("the digest that the release stored")
                .contains("60232f148c05e0864d7627ed4e764e5981cc7b6458e50985232551ec48521621");
        assertThat(Table.of(site.exportLines("2026-11")).where("code", "toll").show("amount"))
                .containsExactly("0.70");
        assertThat(site.bill("2026-12").where("code", "adjustment.*").show("code", "amount"))
                .containsExactly("adjustment.toll 0.28");
        site.tollbook("reconcile").expect(0);
    }

    /**
     * The release closed July to October, and billed a late July call in September. Before October's close came a tax, a
     * line and a change of plan with no dates, and a line from 1 September, whose 28.00 for September it missed.
     */
    @Test
    void aReleasedBillThatWasWrongIsCorrectedAndNoOther(@TempDir Path folder) {
        Site site = new Site(folder);
        TempFolder.deleteRecursively(site.config);
        site.tollbook("restore", Site.RESOURCES.resolve("stored/backup-4-corrected.zip"))
                .expect(0);
        String[] columns = {"account", "code", "for_period", "amount"};
        String[] missed = {
            "A-4 adjustment.fee.subscriber-line 2026-08 5.00",
            "A-4 adjustment.fee.relay 2026-08 0.05",
            "A-4 adjustment.prorated.plan 2026-09 28.00"
        };

        assertThat(Table.of(site.exportLines("2026-09"))
                        .where("code", "adjustment.*")
                        .show(columns))
                .containsExactly("A-1 adjustment.toll 2026-07 1.40");
        assertThat(site.tollbook("bill", "--period", "2026-11", "--close")
                        .expect(0)
                        .err())
                .contains("an earlier version");
        assertThat(Table.of(site.exportLines("2026-11"))
                        .where("code", "(adjustment|prorated).*")
                        .show(columns))
                .containsExactly(missed);
        assertThat(site.bill("2026-12").where("code", "(adjustment|prorated).*").rows())
                .isEmpty();

        // Undoing the release's own close makes its adjustments pending again. September is then the last closed
        // month, so the change of plan reaches it: 16.00 for 28.00.
        site.tollbook("reopen", "--period", "2026-11").expect(0);
        site.tollbook("reopen", "--period", "2026-10").expect(0);
        assertThat(site.bill("2026-10")
                        .where("code", "adjustment.(tax|toll|prorated).*")
                        .show(columns))
                .containsExactly(
                        "A-1 adjustment.prorated.plan 2026-09 -12.00",
                        "A-1 adjustment.tax.state 2026-09 0.14",
                        "A-4 adjustment.prorated.plan 2026-09 28.00");
        site.tollbook("reconcile", "--deep").expect(0);
    }

    /**
     * The release closed July to September for two lines at 28.00, with a 911 fee of 3.00, taxes of 10% and 2%, and A-2
     * exempt from the first. Edits with no date reach September alone.
     */
    @Test
    void undatedEditsDoNotReachTheReleasesOlderMonths(@TempDir Path folder) {
        Site site = new Site(folder);
        TempFolder.deleteRecursively(site.config);
        site.tollbook("restore", Site.RESOURCES.resolve("stored/backup-4-taxed.zip"))
                .expect(0);
        site.edit("counties.csv", "3.00", "4.00")
                .edit("taxes.csv", "town,Town tax,2,monthly.*\n", "")
                .edit("accounts.csv", ",state", ",");

        site.tollbook("bill", "--period", "2026-10", "--close").expect(0);

        assertThat(Table.of(site.exportLines("2026-10"))
                        .where("code", "adjustment.*")
                        .show("account", "code", "for_period", "amount"))
                .containsExactlyInAnyOrder(
                        "A-1 adjustment.fee.911 2026-09 1.00",
                        "A-1 adjustment.tax.town 2026-09 -0.56",
                        "A-2 adjustment.fee.911 2026-09 1.00",
                        "A-2 adjustment.tax.town 2026-09 -0.56",
                        "A-2 adjustment.tax.state 2026-09 2.80");
        site.tollbook("reconcile", "--deep").expect(0);
    }

    @Test
    void theFormatThatIsWrittenNowHasAnArchive(@TempDir Path folder) {
        Site site = new Site(folder).withTablesOf("worked");
        site.bill("2026-11");

        assertThat(formats())
                .contains(
                        Integer.parseInt(Site.read(site.data.resolve("format")).split(" ")[1]));
    }

    static List<Integer> formats() {
        return DurableFiles.list(Site.RESOURCES.resolve("stored")).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.startsWith("format-"))
                .map(name -> Integer.parseInt(name.replaceAll("\\D", "")))
                .toList();
    }

    private static List<String> amounts(Table lines) {
        return lines.show("account", "item", "code", "jurisdiction", "amount");
    }
}
