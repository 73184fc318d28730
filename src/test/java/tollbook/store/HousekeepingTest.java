package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

class HousekeepingTest {
    @Test
    void deletesOnlyItsOwnFilesThatTheDatabaseDoesNotList(@TempDir Path root) throws IOException {
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate("a.csv", "a,2026-11-17T15:00:00Z,60,3045380100,2125550100\n");
            Path data = fixture.store.folder().root();
            List<Path> leftByACrash = Stream.of(
                            "segments/2/2-44.seg",
                            "ledgers/old.ledger",
                            "drafts/2026-11-7.csv.partial",
                            "spool/2.spool",
                            "stop-7")
                    .map(name -> Site.write(data.resolve(name), ""))
                    .toList();
            Path notes = Site.write(data.resolve("drafts/notes.txt"), "");

            Housekeeping.deleteUnlistedFiles(fixture.store);

            assertThat(leftByACrash).noneMatch(Files::exists);
            assertThat(notes).exists();
            assertThat(fixture.records()).containsExactly("1 a RATED A-1 0.14");
        }
    }

    @Test
    void editingThePublishedLinesCannotChangeAClosedBill(@TempDir Path root) throws IOException {
        Path lines = Site.write(root.resolve("closed/2026-11-1.csv"), "final");
        Path published = root.resolve("invoices/2026-11.csv");

        Housekeeping.publishToInvoicesFolder(
                PeriodsBuilder.bill("2026-11", 1, lines, new PeriodBill.InvoiceNumbers(1, 1)), new DataFolder(root));
        assertThat(published).hasContent("final");
        Files.writeString(published, "edited");

        assertThat(lines).hasContent("final");
    }
}
