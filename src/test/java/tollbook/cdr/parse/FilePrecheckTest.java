package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.format.DialPlan;
import tollbook.testing.Site;

/** The signs that a file would be misread. */
class FilePrecheckTest {
    @TempDir
    Path folder;

    @Test
    void theEpochInACallIdShowsAWrongZone() throws Exception {
        String line = TestParser.asteriskLine("2026-11-17 15:00:08", "ANSWERED");

        assertThat(check(line, "UTC")).isEmpty();
        assertThat(check(line, "America/New_York")).singleElement().asString().contains("its times are in UTC (GMT)");
        assertThat(check(line.replace(" 15:", " 09:"), "UTC"))
                .singleElement()
                .asString()
                .contains("are in UTC-06:00");
    }

    @Test
    void fiveTimesOnTheMinuteSuggestThatTheSecondsWereLost() throws Exception {
        String line = TestParser.asteriskLine("2026-11-17 15:00", "ANSWERED");

        assertThat(check(line.repeat(4), "UTC")).isEmpty();
        assertThat(check(line.repeat(5), "UTC")).singleElement().asString().contains("has no seconds in its times");
    }

    @Test
    void datesThatCouldStartWithTheDayGetAWarning() throws Exception {
        assertThat(check(nativeFile("11/2/2026 10:00"), "UTC"))
                .singleElement()
                .asString()
                .contains("read month first");
        assertThat(check(nativeFile("11/2/2026 10:00", "11/17/2026 10:00"), "UTC"))
                .isEmpty();
    }

    @Test
    void aFileIsReadOnUntilADateShowsThatTheDayIsFirst() {
        String[] times = new String[1000];
        Arrays.fill(times, "2/11/2026 10:00");
        times[999] = "17/11/2026 10:00";

        assertThatThrownBy(() -> check(nativeFile(times), "UTC"))
                .isInstanceOf(RefusedFileException.class)
                .hasMessageContaining("its dates start with the day")
                .hasMessageContaining("17/11/2026");
    }

    private static String nativeFile(String... answerTimes) {
        return "answer_time,call_id,duration,calling,called\n"
                + Arrays.stream(answerTimes)
                        .map(time -> time + ",id,60,3045300100,411\n")
                        .collect(Collectors.joining());
    }

    private List<String> check(String text, String zone) throws IOException, RefusedFileException {
        TestParser parser = new TestParser(folder);
        FormatDetector.DetectedLayout detected = parser.detect(text, null);
        ParseSettings settings = parser.settings(detected.layout(), ZoneId.of(zone), DialPlan.NONE);
        try (FileChannel file = FileChannel.open(Site.write(folder.resolve("calls.csv"), text))) {
            return new FilePrecheck().check(file, settings, detected.firstRecordOffset(), file.size());
        }
    }
}
