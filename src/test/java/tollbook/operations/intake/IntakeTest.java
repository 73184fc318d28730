package tollbook.operations.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.store.FileIdentity;
import tollbook.store.SourceFile;
import tollbook.store.StoreFixture;

/** The header is 44 bytes long, and each record 48. */
class IntakeTest {
    private static final String FIRST = "a,2026-11-17T15:00:00Z,60,3045380100,2125550100\n";
    private static final String SECOND = "b,2026-11-17T16:00:00Z,60,3045380100,2125550100\n";

    private StoreFixture fixture;

    @BeforeEach
    void open(@TempDir Path root) throws IOException {
        fixture = new StoreFixture(root);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void aNewFileIsReadFromJustAfterItsHeader() {
        assertThat(startsOf(fixture.write("a.csv", FIRST))).containsExactly(new SourceFile.Start(44, 1, 0, 0));
    }

    @Test
    void aRatedFileIsKnownInPlaceAsACopyAndCompressed() throws IOException {
        Path file = fixture.write("a.csv", FIRST);
        fixture.rate(file);
        Path copy = Files.copy(file, fixture.inbox.resolve("copy.csv"));
        Path compressed = fixture.inbox.resolve("a.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(compressed))) {
            Files.copy(file, out);
        }

        assertThat(List.of(file, copy, compressed))
                .allSatisfy(path -> assertThat(fixture.examine(path))
                        .isEqualTo(new Intake.Result(List.of(), List.of(), 1, List.of(), List.of())));
        assertThat(fixture.store.files().isRated(copy, FileIdentity.changeStampOf(copy)))
                .isTrue();
    }

    @Test
    void aGrownFileIsReadFromWhereItEndedEvenAfterARename() throws IOException {
        Path log = fixture.write("Master.csv", FIRST);
        fixture.rate(log);
        Files.writeString(log, SECOND, StandardOpenOption.APPEND);
        SourceFile.Start afterFirstRecord = new SourceFile.Start(44 + 48, 2, 1, 1);

        assertThat(startsOf(log)).containsExactly(afterFirstRecord);
        assertThat(startsOf(Files.move(log, fixture.inbox.resolve("Master.csv.1"))))
                .containsExactly(afterFirstRecord);
    }

    @Test
    void anUnfinishedLastLineIsReplacedOnceTheFileHasGrown() throws IOException {
        Path log = fixture.write("Master.csv", FIRST + SECOND.substring(0, 10));
        fixture.rate(log);
        Files.writeString(log, SECOND.substring(10), StandardOpenOption.APPEND);

        assertThat(startsOf(log)).containsExactly(new SourceFile.Start(44 + 48, 2, 1, 1));
        fixture.rate(log);
        assertThat(fixture.records()).containsExactly("1 a RATED A-1 0.14", "2 b RATED A-1 0.14");
    }

    @Test
    void anotherFileThatStartsAlikeIsReadWhole() throws IOException {
        fixture.rate("a.csv", FIRST);

        assertThat(startsOf(fixture.write("b.csv", FIRST + SECOND))).containsExactly(new SourceFile.Start(44, 1, 0, 0));
    }

    @Test
    void aChangeBeyondTheFirstFourKibibytesMakesANewFile() throws IOException {
        fixture.rate("a.csv", FIRST.repeat(100) + FIRST);

        assertThat(startsOf(fixture.write("b.csv", FIRST.repeat(100) + SECOND)))
                .containsExactly(new SourceFile.Start(44, 1, 0, 0));
    }

    @Test
    void aFileThatCannotBeReadIsRefused() {
        Intake.Result result = fixture.examine(fixture.inbox.resolve("gone.csv"));

        assertThat(result.accepted()).isEmpty();
        assertThat(result.refusals()).singleElement().asString().contains("gone.csv: it cannot be read: ");
    }

    private List<SourceFile.Start> startsOf(Path file) {
        return fixture.examine(file).accepted().stream().map(SourceFile::start).toList();
    }
}
