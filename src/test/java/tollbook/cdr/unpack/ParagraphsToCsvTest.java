package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.cdr.unpack.TestRecords.radius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records that are paragraphs of names and values, as in FreeRADIUS's detail files. */
class ParagraphsToCsvTest {
    private static final String STOP = radius("s1", "Stop");

    /** 15:02:00 less 3 and 90 seconds. */
    private static final String READ = "s1 2026-11-17T15:00:27Z 90000 3045300101 2125550100";

    @TempDir
    Path folder;

    @Test
    void aStopIsDatedFromItsEndAndAStartFromItsDelay() throws IOException {
        TestReader.Result result = new TestReader(folder)
                .read(radius("s1", "Start") + radius("s1", "Interim-Update") + STOP + radius("", "Accounting-On"));

        assertThat(result.format()).isEqualTo("freeradius");
        assertThat(result.records())
                .containsExactly(
                        "s1 2026-11-17T15:01:57Z 0 3045300101 2125550100 AWAITING_PART as START",
                        "NOT_A_CALL",
                        READ,
                        "NOT_A_CALL");
    }

    @Test
    void theUniqueSessionIdIsPreferredAndARecordWithNoIdIsSuspended() throws IOException {
        assertThat(read(STOP.replace("\tTimestamp", "\tAcct-Unique-Session-Id = \"u\"\n\tTimestamp")
                        + radius("", "Stop")))
                .containsExactly(READ.replace("s1", "u"), "UNKNOWN_KIND");
    }

    @Test
    void aRecordIsUnfinishedUntilItsBlankLine() throws IOException {
        assertThat(read(STOP + STOP.strip() + "\n")).containsExactly(READ, "UNFINISHED");
    }

    @Test
    void aTitleEndsTheRecordBeforeIt() throws IOException {
        String cut = STOP.substring(0, STOP.indexOf("\tTimestamp"));

        assertThat(read(STOP.strip() + "\n" + cut + STOP.replace("\n", "\r\n")))
                .containsExactly(READ, "BAD_TIME", READ);
    }

    @Test
    void aDamagedRecordShowsItsLine() throws IOException {
        TestReader.Result result = new TestReader(folder)
                .read(STOP + STOP.replace("Time = 3", "Time 3") + STOP.replace("0100\"", "01") + STOP);

        assertThat(result.records()).containsExactly(READ, "GARBLED", "GARBLED", READ);
        assertThat(result.text()).contains("\nline 11,\"line 18 is not a name and a value: ", "\nline 21,\"a quote is");
    }

    private List<String> read(String text) throws IOException {
        return new TestReader(folder).read(text).records();
    }
}
