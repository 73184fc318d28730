package tollbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.ByteSink;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.config.Settings;
import tollbook.store.DataFolder;
import tollbook.store.Store;
import tollbook.store.segment.BlockReader;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;
import tollbook.store.segment.SegmentRef;
import tollbook.testing.Site;

/** Damage to what is stored ends in a clear refusal, never in a wrong bill. */
class StorageIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).onH2().withTablesOf("worked");
        site.tollbook("run", Site.RESOURCES.resolve("cases/worked/cdrs"), "--period", "2026-11")
                .expect(0);
    }

    @Test
    void aFlippedBitAnywhereInASegmentIsFoundByWhateverReadsIt() {
        Path segment = site.segments().get(0);
        byte[] sound = Site.readBytes(segment);
        SegmentRef ref = Store.read(
                new DataFolder(site.data),
                new Settings.DatabaseSettings("", "", ""),
                store -> store.segments().stored().get(0).ref());
        for (int at = 0; at < sound.length; at += 7) {
            byte[] damaged = sound.clone();
            damaged[at] ^= 1 << (at % 8);
            Site.write(segment, damaged);

            assertThatThrownBy(() -> readAll(ref), "a flip at %d", at)
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining(segment.toString());
        }
        Site.write(segment, sound);
        readAll(ref);
    }

    @Test
    void aMissingSegmentFailsTheBillAndKeepsTheLastDraft() {
        String lines = site.exportLines("2026-11");
        Path segment = site.segments().get(0);
        byte[] bytes = Site.readBytes(segment);
        DurableFiles.delete(segment);

        assertThat(site.tollbook("bill", "--period", "2026-11").expect(1).err())
                .contains(segment + " is damaged", "jobs restart 2");
        assertThat(site.exportLines("2026-11")).isEqualTo(lines);

        Site.write(segment, bytes);
        assertThat(site.tollbook("bill", "--period", "2026-11").expect(0).err()).contains("Job 2 did not finish");
        assertThat(site.exportLines("2026-11")).isEqualTo(lines);
    }

    @Test
    void editedLinesAreNotExported() {
        Path lines = site.data.resolve("invoices/2026-11.csv");
        Site.write(lines, Site.read(lines).replace("22.00", "2.00"));

        Site.Result result =
                site.tollbook("export", "lines", "--period", "2026-11").expect(1);

        assertThat(result.err()).contains("has changed since it was written");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aNewerFormatIsRefused() {
        Path marker = site.data.resolve("format");
        Site.write(marker, Site.read(marker).replaceFirst("tollbook-data \\d+ ", "tollbook-data 99 "));

        assertThat(site.tollbook("bill", "--period", "2026-11").expect(2).err())
                .contains("format 99", "newer Tollbook");
        assertThat(site.tollbook("export", "calls").expect(2).err()).contains("newer Tollbook");
    }

    @Test
    void segmentsAreNotCleanedAwayWhenTheDatabaseIsLostOrAnothers() {
        Site other = new Site(site.root.resolve("other")).onH2().withTablesOf("worked");
        other.bill("2026-11");
        Path database = site.data.resolve("tollbook.mv.db");

        DurableFiles.delete(database);
        assertThat(site.tollbook("bill", "--period", "2026-11").expect(2).err()).contains("has no database file");
        Site.write(database, Site.readBytes(other.data.resolve("tollbook.mv.db")));
        assertThat(site.tollbook("bill", "--period", "2026-11").expect(2).err()).contains("does not belong");

        assertThat(site.segments()).hasSize(1);
    }

    @Test
    void flywayMigratesADatabaseThatTheSettingsName() {
        Site other = new Site(site.root.resolve("other")).onH2().withTablesOf("worked");
        other.configure(
                "tollbook.yml",
                "database: {url: 'jdbc:h2:file:" + other.root.resolve("elsewhere") + "', user: u, password: p}");

        other.tollbook("run", Site.RESOURCES.resolve("cases/worked/cdrs")).expect(0);

        assertThat(other.exportLines("2026-11")).isEqualTo(site.exportLines("2026-11"));
        assertThat(other.data.resolve("tollbook.mv.db")).doesNotExist();
    }

    private static void readAll(SegmentRef ref) {
        try (SegmentFile file = SegmentFile.open(ref)) {
            SegmentFooter footer = file.readFooter();
            BlockReader reader = new BlockReader();
            for (SegmentFooter.Block block : footer.blocks()) {
                reader.readRecords(file, block);
                reader.readCharges(file, block);
            }
            file.readKeys(
                    footer.keysOffset(), footer.buckets(), 0, footer.buckets().size(), new ByteSink(0));
        }
    }
}
