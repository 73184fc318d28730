package tollbook.operations.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.config.ReadOptions;
import tollbook.store.FileIdentity;
import tollbook.store.ListedSegment;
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
    void aPurgedFileIsStillKnownByAllItsContent() throws IOException {
        fixture.rate("a.csv", FIRST.repeat(100) + FIRST);
        purgeEverything();

        assertThat(startsOf(fixture.write("copy.csv", FIRST.repeat(100) + FIRST)))
                .isEmpty();
        assertThat(startsOf(fixture.write("a.csv", FIRST.repeat(100) + SECOND))).hasSize(1);
    }

    @Test
    void filesThatShareALongHeaderAreNotComparedWithEachOther() throws IOException {
        fixture.rate(withLongHeader("a.csv", FIRST));

        SourceFile next =
                fixture.examine(withLongHeader("b.csv", SECOND)).accepted().get(0);

        assertThat(fixture.store.files().findPossibleOriginals(next.identity())).isEmpty();
        assertThat(startsOf(withLongHeader("copy.csv", FIRST))).isEmpty();
    }

    @Test
    void aCutCopyWithALongHeaderIsContinuedByTheWholeFile() throws IOException {
        fixture.rate(withLongHeader("cut.csv", FIRST + SECOND.substring(0, 10)));

        fixture.rate(withLongHeader("whole.csv", FIRST + SECOND));

        assertThat(fixture.records()).containsExactly("1 a RATED A-1 0.14", "2 b RATED A-1 0.14");
    }

    @Test
    void aFileStoredBeforeFormatFiveIsKnownBeforeAndAfterAPurge() throws IOException {
        fixture.rate("a.csv", FIRST.repeat(100) + FIRST);
        forgetWhatFormatFourLacked();
        assertThat(startsOf(fixture.write("copy.csv", FIRST.repeat(100) + FIRST)))
                .isEmpty();

        purgeEverything();

        assertThat(startsOf(fixture.write("other-copy.csv", FIRST.repeat(100) + FIRST)))
                .isEmpty();
        assertThat(startsOf(fixture.write("b.csv", FIRST.repeat(100) + SECOND))).hasSize(1);
    }

    @Test
    void aFilePurgedBeforeFormatFiveIsKnownByItsHeadUnlessThatIsAllHeader() throws IOException {
        fixture.rate("a.csv", FIRST.repeat(100));
        fixture.rate(withLongHeader("long.csv", FIRST));
        purgeEverything();
        forgetWhatFormatFourLacked();

        assertThat(startsOf(fixture.write("copy.csv", FIRST.repeat(100)))).isEmpty();
        assertThat(startsOf(withLongHeader("long.csv", SECOND))).hasSize(1);
    }

    @Test
    void aKnownFileOfferedWithAnotherZoneOrFormatGetsAWarning() throws IOException {
        Path file = fixture.write("a.csv", FIRST);
        fixture.rate(file);
        Path copy = Files.copy(file, fixture.inbox.resolve("copy.csv"));
        ReadOptions utc = new ReadOptions(null, ZoneId.of("UTC"));

        assertThat(warningsOf(file, utc))
                .containsExactly(file + " was rated before in the zone America/New_York, and --zone UTC does not change"
                        + " the stored records. To read them again, first run 'tollbook withdraw' on the file.");
        assertThat(warningsOf(file, new ReadOptions("cucm", null)))
                .singleElement(STRING)
                .contains("was rated before as native, and --format cucm does not");
        assertThat(warningsOf(copy, utc)).singleElement(STRING).contains("holds the records of " + file);
        assertThat(fixture.store.files().aliases().all()).isEmpty();
        assertThat(warningsOf(file, new ReadOptions("native", ZoneId.of("America/New_York"))))
                .isEmpty();

        Files.writeString(file, SECOND, StandardOpenOption.APPEND);
        assertThat(warningsOf(file, utc)).singleElement(STRING).contains("'tollbook withdraw'");
    }

    @Test
    void aFileThatCannotBeReadIsRefused() {
        Intake.Result result = fixture.examine(fixture.inbox.resolve("gone.csv"));

        assertThat(result.accepted()).isEmpty();
        assertThat(result.refusals()).singleElement().asString().contains("gone.csv: it cannot be read: ");
    }

    private List<String> warningsOf(Path file, ReadOptions options) {
        return Intake.examine(
                        List.of(new InputFile(file, options)),
                        fixture.store,
                        StoreFixture.configuration(StoreFixture.FIRST_LINE).configuration())
                .warnings();
    }

    /** A file whose first column has a name of 5,000 letters, and no values. */
    private Path withLongHeader(String name, String records) throws IOException {
        return Files.writeString(
                fixture.inbox.resolve(name),
                "x".repeat(5000) + "," + StoreFixture.HEADER + records.replaceAll("(?m)^", ","));
    }

    private void purgeEverything() throws IOException {
        List<ListedSegment> segments = fixture.store.segments().stored();
        fixture.store.markPurged(segments, YearMonth.of(2026, 12));
        for (ListedSegment segment : segments) {
            Files.delete(segment.ref().file());
        }
    }

    private void forgetWhatFormatFourLacked() {
        JdbcTemplate jdbc = new JdbcTemplate(fixture.store.dataSource());
        jdbc.update("UPDATE listed_segment SET input_checksum = NULL");
        jdbc.update("UPDATE source_file SET head_bytes = 4096, head_digest = 'crc ' || head_checksum");
    }

    private List<SourceFile.Start> startsOf(Path file) {
        return fixture.examine(file).accepted().stream().map(SourceFile::start).toList();
    }
}
