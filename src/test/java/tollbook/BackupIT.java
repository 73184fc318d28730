package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;

/** A backup holds every file that the configuration reads. The site's tariffs and its deck are reached by links. */
class BackupIT {
    private static final String TARIFF = """
            schema: 1
            id: valley
            name: Valley Telephone
            versions:
              - effective: 2026-01-01
                local_area: {exchanges: {WV/Elkins: [WV/Elkins]}}
                plans:
                  home: {name: Home line, monthly: 20.00, local: flat, ref: §1}
                toll_plans:
                  world: {name: World, ref: §2, increments: 60/60, rates: [{to: international, deck: .decks/world.txt}]}
            """;

    @TempDir
    private Path folder;

    private Site site;
    private Path deck;
    private Path backup;

    @BeforeEach
    void rateACall() throws IOException {
        site = new Site(folder.resolve("site"));
        backup = folder.resolve("backup.zip");
        Path filed = Files.move(site.config.resolve("tariffs"), folder.resolve("filed"));
        Files.createSymbolicLink(site.config.resolve("tariffs"), filed);
        deck = Site.write(folder.resolve("supplier/december"), "prefix\trate\n33\t0.21\n");
        Files.createSymbolicLink(Files.createDirectory(filed.resolve(".decks")).resolve("world.txt"), deck);
        Files.createSymbolicLink(filed.resolve("loop"), filed);
        site.configure("tariffs/valley.yml", TARIFF).lines("3045910100,A-1,valley,home,world,,,2026-01-01,\n");
        site.rate("a,2026-11-10T10:00:00,180,3045910100,01133142685300,,,,,,\n");
    }

    @Test
    void theRestoredConfigurationPricesWithoutTheLinkedFiles() throws IOException {
        site.tollbook("backup", backup).expect(0);
        Files.delete(deck);
        Files.move(folder.resolve("filed"), folder.resolve("gone"));
        site.withVariable("TOLLBOOK_CONFIG", folder.resolve("restored").toString());
        Path data = folder.resolve("restored-data");

        site.tollbook("restore", backup, "--data", data).expect(0);

        site.tollbook(
                        "run",
                        site.calls("b.csv", "b,2026-11-11T10:00:00,60,3045910100,01133142685300,,,,,,\n"),
                        "--data",
                        data)
                .expect(0);
        // Three minutes before the backup and one after it, at 0.21.
        assertThat(site.tollbook("export", "lines", "--period", "2026-11", "--data", data)
                        .table()
                        .where("code", "toll")
                        .show("amount"))
                .containsExactly("0.84");
    }

    @Test
    void aTariffWithAFaultStillHasItsDeckBackedUp() throws IOException {
        site.configure("tariffs/valley.yml", TARIFF + "[");

        site.tollbook("backup", backup).expect(0);

        try (ZipFile zip = new ZipFile(backup.toFile())) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            assertThat(names).contains("config/tariffs/valley.yml", "config/tariffs/.decks/world.txt");
        }
    }

    @Test
    void aBackupThatCannotHoldAFileIsRefused() throws IOException {
        Files.delete(deck);
        assertThat(site.tollbook("backup", backup).expect(2).err()).contains("world.txt is a link to nothing");

        Files.move(folder.resolve("filed"), folder.resolve("gone"));
        assertThat(site.tollbook("backup", backup).expect(2).err()).contains("tariffs is a link to nothing");
        assertThat(backup).doesNotExist();
    }

    @Test
    void aDamagedBackupLeavesNoPartOfAConfiguration() {
        site.tollbook("backup", backup).expect(0);
        byte[] bytes = Site.readBytes(backup);
        String name = "config/tariffs/valley.yml";
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(name) + name.length() + 40] ^= 1;
        Site.write(backup, bytes);
        Path target = folder.resolve("target");

        site.tollbook("restore", backup, "--data", target.resolve("data"), "--config", target.resolve("config"))
                .expect(2);

        assertThat(DurableFiles.list(target)).isEmpty();
    }
}
