package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.Outcome;

/** Telling a file's format from its first bytes, and the reasons for refusing a file. */
class FormatDetectorTest {
    private static final String ASTERISK = TestParser.asteriskLine("2026-11-17 15:00:08", "ANSWERED");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void aHeaderIsFoundBelowATitleWithAnyDelimiterAndCase(char delimiter) throws Exception {
        String top = "November calls\n" + "Called,Call ID,Answer Time,Duration,Calling\n".replace(',', delimiter);

        FormatDetector.DetectedLayout detected = new TestParser(folder).detect(top + "first record\n", null);

        assertThat(detected.layout())
                .isEqualTo(new FileLayout(
                        "native",
                        delimiter,
                        List.of("called", "call_id", "answer_time", "duration", "calling"),
                        5,
                        true));
        assertThat(detected.firstRecordOffset()).isEqualTo(top.length());
        assertThat(detected.linesBefore()).isEqualTo(2);
    }

    @Test
    void aFileWithNoHeaderIsKnownByItsRecords() throws Exception {
        assertThat(new TestParser(folder).detect(ASTERISK, null).layout())
                .isEqualTo(new FileLayout("asterisk", ',', List.of(), 18, true));
    }

    @Test
    void aByteOrderMarkAndASpreadsheetsHintAreSkipped() throws Exception {
        FormatDetector.DetectedLayout detected = new TestParser(folder).detect("\uFEFFsep=,\r\n" + ASTERISK, null);

        // Three bytes of the mark, and seven of the line.
        assertThat(detected.firstRecordOffset()).isEqualTo(10);
        assertThat(detected.linesBefore()).isOne();
    }

    @Test
    void aFormatsOwnLeadingLinesAreSkipped() throws Exception {
        TestParser parser = TestParser.withOwnFormat(
                folder, "{skip_leading: ['#*'], fields: {answer_time: 1, duration: 2, called: 3}}");

        FormatDetector.DetectedLayout detected = parser.detect("# a\n# b\n2026-11-17T15:00:00Z,60,411\n# c\n", null);

        assertThat(detected.firstRecordOffset()).isEqualTo(8);
        assertThat(detected.linesBefore()).isEqualTo(2);
    }

    @Test
    void aSitesOwnFormatWinsATie() throws Exception {
        assertThat(TestParser.withOwnFormat(folder, "extends: asterisk")
                        .detect(ASTERISK, null)
                        .layout()
                        .format())
                .isEqualTo(TestParser.OWN_FORMAT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            call_id,answer_time,calling,called |          | duration
            dear diary                         |          | its format was not recognized
            dear diary                         | native   | it has no header row
            dear diary                         | asterisk | none of its first records can be read as asterisk
            """)
    void aRefusalSaysWhatIsWrong(String line, @Nullable String formatName, String reason) {
        assertThatThrownBy(() -> new TestParser(folder).detect(line + "\n", formatName))
                .isInstanceOfSatisfying(
                        RefusedFileException.class,
                        refusal -> assertThat(refusal.isHarmless()).isFalse())
                .hasMessageContaining(reason);
    }

    @Test
    void aFileOfTheRightShapeWithUnreadableValuesIsRefusedWithTheFirstFault() {
        assertThatThrownBy(() ->
                        new TestParser(folder).detect(TestParser.asteriskLine("2026-13-45 15:00:08", "ANSWERED"), null))
                .hasMessageContaining("it looks like asterisk")
                .hasMessageContaining(Outcome.BAD_TIME.cause());
    }

    @Test
    void binaryContentIsRefusedAsSuch() {
        assertThatThrownBy(() -> new TestParser(folder).detect("\0\1\2\n", null))
                .hasMessageContaining("it is not text");
    }

    @Test
    void aSwitchsCompanionFileIsHarmless() {
        assertThatThrownBy(() -> new TestParser(folder).detect("cdrRecordType,numberPacketsSent\n", null))
                .isInstanceOfSatisfying(
                        RefusedFileException.class,
                        refusal -> assertThat(refusal.isHarmless()).isTrue())
                .hasMessage("holds call quality data, not calls");
    }
}
