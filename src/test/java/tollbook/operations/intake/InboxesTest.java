package tollbook.operations.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.format.Glob;
import tollbook.config.NightlySettings;
import tollbook.config.SpendingLimits;
import tollbook.store.SourceFile;
import tollbook.store.StoreFixture;
import tollbook.testing.Site;

class InboxesTest {
    private static final Instant NOW = Instant.parse("2026-11-18T03:00:00Z");
    private static final String RECORD = "a,2026-11-17T15:00:00Z,60,3045380100,2125550100\n";

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "a.csv, 2026-11-18T02:55:00Z, true",
        "a.csv, 2026-11-18T02:55:01Z, false",
        "a.csv, 2027-11-18T03:00:00Z, true",
        "Master.csv, 2026-11-18T03:00:00Z, true"
    })
    void aFileWaitsFiveMinutesUnlessItIsAGrowingLogOrItsClockIsWrong(String name, Instant modified, boolean ready)
            throws IOException {
        Files.setLastModifiedTime(Site.write(root.resolve("inbox").resolve(name), ""), FileTime.from(modified));

        Inboxes inboxes = inboxes(300);

        assertThat(inboxes.ready().inputs()).hasSize(ready ? 1 : 0);
        assertThat(inboxes.unsettled()).hasSize(ready ? 0 : 1);
    }

    @Test
    void archivesOnlyStoredFilesAndOverwritesNothing() throws IOException {
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate("east/a.csv", RECORD);
            fixture.rate("Master.csv", RECORD + RECORD);
            Path unrated = fixture.write("b.csv", RECORD.repeat(3));
            Path earlier = Site.write(root.resolve("archive/2026-11-18/inbox/east/a.csv"), "earlier");
            List<String> failures = new ArrayList<>();

            assertThat(inboxes(0).archive(fixture.store, LocalDate.of(2026, 11, 18), failures::add))
                    .isEqualTo(1);

            assertThat(failures).isEmpty();
            assertThat(earlier).hasContent("earlier");
            assertThat(earlier.resolveSibling("a.csv.2")).hasContent(StoreFixture.HEADER + RECORD);
            assertThat(FileWithdrawal.plan(fixture.store, List.of(root.resolve("archive")))
                            .filesTakenBack())
                    .extracting(SourceFile::id)
                    .containsExactly(1L);
            assertThat(unrated).exists();
            assertThat(fixture.inbox.resolve("Master.csv")).exists();
        }
    }

    private Inboxes inboxes(int settleSeconds) {
        return new Inboxes(
                new NightlySettings(
                        List.of(root.resolve("inbox")),
                        settleSeconds,
                        List.of(new Glob("Master.csv")),
                        root.resolve("archive"),
                        new SpendingLimits(null, null, BigDecimal.ZERO, 0)),
                List.of(),
                NOW);
    }
}
