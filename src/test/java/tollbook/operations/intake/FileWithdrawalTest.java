package tollbook.operations.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.UsageException;
import tollbook.store.SourceFile;
import tollbook.store.StoreFixture;

/** Each test starts with a.csv rated, as stored file 1. */
class FileWithdrawalTest {
    private static final String FIRST = "a,2026-11-17T15:00:00Z,60,3045380100,2125550100\n";
    private static final String SECOND = "b,2026-11-17T16:00:00Z,60,3045380100,2125550100\n";

    private StoreFixture fixture;
    private Path file;
    private Path other;

    @BeforeEach
    void open(@TempDir Path root) throws IOException {
        fixture = new StoreFixture(root);
        file = fixture.write("a.csv", FIRST);
        other = fixture.inbox.resolve("b.csv");
        fixture.rate(file);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void aWithdrawnFileCanBeRatedAgainButNotWithdrawnTwice() {
        assertThat(withdraw(file)).containsExactly(1L);

        assertThat(fixture.examine(file).accepted()).hasSize(1);
        assertThatThrownBy(() -> plan(file))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll(file.toString(), "withdrawn already", "tollbook reconcile");
    }

    @Test
    void aFileIsFoundByItsFolderARelativePathOrALinkEvenOnceItIsGone() throws IOException {
        Path link = Files.createSymbolicLink(fixture.inbox.resolveSibling("link.csv"), Path.of("inbox/a.csv"));
        Path linkedFolder = Files.createSymbolicLink(fixture.inbox.resolveSibling("linked"), fixture.inbox);
        Path folderOfLinks = Files.createDirectory(fixture.inbox.resolveSibling("links"));
        Files.createSymbolicLink(folderOfLinks.resolve("x.csv"), file);
        List<Path> paths = List.of(
                fixture.inbox, Path.of("").toAbsolutePath().relativize(file), link, linkedFolder.resolve("a.csv"));
        assertThat(idsOf(plan(folderOfLinks))).containsExactly(1L);
        assertThat(paths).allSatisfy(path -> assertThat(idsOf(plan(path))).containsExactly(1L));

        Files.delete(file);
        Files.delete(fixture.inbox);

        assertThat(paths).allSatisfy(path -> assertThat(idsOf(plan(path))).containsExactly(1L));
        assertThatThrownBy(() -> plan(file, fixture.inbox.resolve("a"))).isInstanceOf(UsageException.class);
    }

    @Test
    void everyVersionAndGrownPartUnderThePathIsTakenBack() throws IOException {
        Files.writeString(file, SECOND, StandardOpenOption.APPEND);
        fixture.rate(file);
        fixture.rate("a.csv", SECOND);
        fixture.rate("a.csv.1", SECOND + SECOND);

        assertThat(withdraw(file)).containsExactly(1L, 2L, 3L);
    }

    @Test
    void theRecordsPassToACopyUntilThatIsWithdrawnToo() throws IOException {
        fixture.rate(Files.copy(file, other));

        assertThat(plan(file).notes()).singleElement(STRING).contains("still count, because " + other + " holds them");
        assertThat(idsOf(plan(file, other))).containsExactly(1L);
        assertThat(withdraw(file)).isEmpty();
        assertThat(fixture.store.files().get(1).path()).isEqualTo(other);
        assertThat(withdraw(other)).containsExactly(1L);
        assertThat(fixture.examine(other).accepted()).hasSize(1);
    }

    @Test
    void withdrawingOnlyTheCopyTakesNothingBack() throws IOException {
        fixture.rate(Files.copy(file, other));

        assertThat(withdraw(other)).isEmpty();
        assertThat(withdraw(file)).containsExactly(1L);
    }

    @Test
    void aCopyOfTheFirstPartKeepsOnlyThatPart() throws IOException {
        fixture.rate(Files.copy(file, other));
        Files.writeString(file, SECOND, StandardOpenOption.APPEND);
        fixture.rate(file);

        assertThat(withdraw(file)).containsExactly(2L);
        assertThat(withdraw(other)).containsExactly(1L);
    }

    @Test
    void aCutCopyPassesToTheWholeFileThatContinuedIt() throws IOException {
        String whole = SECOND.repeat(100);
        fixture.rate("cut.csv", whole.substring(0, whole.length() - 30));
        fixture.rate("b.csv", whole);

        assertThat(idsOf(plan(other))).containsExactly(3L);
        assertThat(withdraw(fixture.inbox.resolve("cut.csv"))).isEmpty();
        assertThat(withdraw(other)).containsExactly(2L, 3L);
    }

    @Test
    void aRenamedFileIsOneFileUnderEitherName() throws IOException {
        Files.move(file, other);
        assertThat(idsOf(plan(other))).containsExactly(1L);
        fixture.rate(other);

        assertThat(idsOf(plan(other))).containsExactly(1L);
        assertThat(withdraw(file)).containsExactly(1L);
        assertThat(fixture.examine(other).accepted()).hasSize(1);
    }

    @Test
    void aFileThatWasCompressedInPlaceIsNotACopy() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(other))) {
            Files.copy(file, out);
        }
        Files.delete(file);
        fixture.rate(other);

        assertThat(withdraw(file)).containsExactly(1L);
    }

    @Test
    void aLogThatWasRotatedAndThenGrewIsOneFile() throws IOException {
        Files.writeString(Files.move(file, other), SECOND, StandardOpenOption.APPEND);
        fixture.rate(other);

        assertThat(idsOf(plan(file))).containsExactly(1L, 2L);
        assertThat(idsOf(plan(other))).containsExactly(1L, 2L);
    }

    @Test
    void aMovedFileThatIsCopiedBackIsTwoFiles() throws IOException {
        fixture.rate(Files.move(file, other));
        fixture.rate(Files.copy(other, file));

        assertThat(withdraw(file)).isEmpty();
    }

    @Test
    void aCopyInAnArchiveIsWithdrawnByTheArchivesPath() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(other))) {
            zip.putNextEntry(new ZipEntry("day/a.csv"));
            Files.copy(file, zip);
        }
        fixture.rate(other);

        assertThat(withdraw(file)).isEmpty();
        assertThat(withdraw(other)).containsExactly(1L);
    }

    @Test
    void aCopyThatWasNeverOfferedIsRefusedWithTheNameOfTheOriginal() throws IOException {
        Files.copy(file, other);

        assertThatThrownBy(() -> plan(other)).hasMessageContaining("It is a copy of " + file);
    }

    private FileWithdrawal plan(Path... paths) {
        return FileWithdrawal.plan(fixture.store, List.of(paths));
    }

    private List<Long> withdraw(Path path) {
        FileWithdrawal withdrawal = plan(path);
        fixture.store.commitDurably(() -> withdrawal.apply(fixture.store));
        return idsOf(withdrawal);
    }

    private static List<Long> idsOf(FileWithdrawal withdrawal) {
        return withdrawal.filesTakenBack().stream().map(SourceFile::id).toList();
    }
}
