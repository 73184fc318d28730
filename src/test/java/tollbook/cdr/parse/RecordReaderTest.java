package tollbook.cdr.parse;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FormatRegistry;
import tollbook.common.Bytes;
import tollbook.common.TempFolder;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.testing.Site;

class RecordReaderTest {
    private static final FormatRegistry FORMATS =
            FormatRegistry.read(new ConfigFolder(Path.of("config"), new ConfigFaults()));
    private static final List<String> ODD_IDS =
            List.of("a,b", "say \"hi\"", "two\nlines", "é", "x".repeat(40), "\"", "a\r\nb");

    @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
    void readsBackWhatACsvLibraryWrote(
            @ForAll long seed,
            @ForAll boolean crlf,
            @ForAll @IntRange(max = 3) int oddPerMille,
            @ForAll @IntRange(min = 1, max = 2048) int blockRows)
            throws Exception {
        Random random = new Random(seed);
        StringWriter text = new StringWriter();
        List<String> expected = new ArrayList<>();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(crlf ? LineDelimiter.CRLF : LineDelimiter.LF)
                .build(text)) {
            csv.writeRecord("duration", "answer_time", "calling", "call_id", "called");
            for (int i = 0; i < 8000; i++) {
                String id = random.nextInt(1000) < oddPerMille ? ODD_IDS.get(random.nextInt(ODD_IDS.size())) : "id" + i;
                long called = 3_040_000_000L + random.nextInt(10_000_000);
                csv.writeRecord(Integer.toString(i), "2026-11-17T10:00:00Z", "3045380100", id, Long.toString(called));
                expected.add(id + "|" + i * 1000L + "|" + called + "|0");
            }
        }

        assertThat(read(Bytes.utf8(text.toString()), blockRows, 0)).isEqualTo(expected);
        assertThat(read(Bytes.utf8(text.toString()), blockRows, 50_000)).isEqualTo(expected);
    }

    /** Damage may spoil the records that it touches, but it never hides another, wherever the file is cut. */
    @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
    void damageCostsOnlyTheRecordsItTouches(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int mutations)
            throws Exception {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(IntStream.range(0, 6000)
                .mapToObj(i -> "id" + i + ",2026-11-17T10:00:00Z,60,3045380100,3043590150,,,,,,\n")
                .toList());
        Set<String> untouched = new HashSet<>();
        IntStream.range(0, lines.size()).forEach(i -> untouched.add("id" + i + "|60000|3043590150|0"));
        for (int i = 0; i < mutations; i++) {
            int line = random.nextInt(lines.size());
            StringBuilder damaged = new StringBuilder(lines.get(line));
            int at = random.nextInt(damaged.length() - 1);
            damaged.insert(
                    at,
                    List.of("\"", ",\"", "\",", "\n", ",", "\0", "\r", "ÿ", "9".repeat(40_000))
                            .get(random.nextInt(9)));
            lines.set(line, damaged.toString());
            untouched.remove("id" + line + "|60000|3043590150|0");
        }
        byte[] file = Bytes.utf8(Site.CDR_HEADER + String.join("", lines));

        List<String> whole = read(file, CallBlock.MAX_ROWS, 0);

        assertThat(new HashSet<>(whole).containsAll(untouched)).isTrue();
        assertThat(whole.size()).isBetween(lines.size() - mutations, lines.size() + mutations);
        assertThat(read(file, 1 + random.nextInt(CallBlock.MAX_ROWS), 20_000 + random.nextInt(90_000)))
                .isEqualTo(whole);
    }

    @Test
    void aLastLineNeedsNoLineFeedUnlessItAlsoLacksFields() throws Exception {
        String call = "id,2026-11-17T10:00:00Z,60,3045380100,3043590150";

        assertThat(read(Bytes.utf8(Site.CDR_HEADER + call + "\n" + call + ",,,,,,"), 9, 0))
                .containsOnly("id|60000|3043590150|0")
                .hasSize(2);
        assertThat(read(Bytes.utf8(Site.CDR_HEADER + call), 9, 0))
                .containsExactly("id|60000|3043590150|" + Outcome.UNFINISHED.ordinal());
    }

    /** Reads a file in parts of about {@code partBytes}, or whole if that is 0. Checks that the spans leave no gap. */
    private static List<String> read(byte[] bytes, int blockRows, int partBytes) throws Exception {
        List<String> rows = new ArrayList<>();
        try (TempFolder temp = TempFolder.create();
                FileChannel file = FileChannel.open(Site.write(temp.path().resolve("calls.csv"), bytes))) {
            FormatDetector.DetectedLayout detected = new FormatDetector()
                    .detect(Arrays.copyOf(bytes, Math.min(bytes.length, FormatDetector.HEAD_BYTES)), FORMATS, null);
            ParseSettings parseSettings = new ParseSettings(
                    FORMATS.get(FormatRegistry.NATIVE), detected.layout(), ZoneOffset.UTC, DialPlan.NONE);
            RecordReader reader = new RecordReader();
            CallBlock block = new CallBlock(blockRows);
            long lineFeeds = detected.linesBefore();
            for (long at = detected.firstRecordOffset(); at < bytes.length; ) {
                long cut = partBytes == 0 || at + partBytes >= bytes.length
                        ? SplitPoints.NONE
                        : SplitPoints.after(file, at + partBytes, bytes.length);
                reader.open(file, parseSettings, at, cut == SplitPoints.NONE ? bytes.length : cut);
                for (InputSpan span = reader.read(block); span != null; span = reader.read(block)) {
                    assertThat(span.start()).isEqualTo(at);
                    assertThat(span.checksum()).isEqualTo(Bytes.crc32c(bytes, (int) at, (int) span.end()));
                    at = span.end();
                    lineFeeds += span.lineFeeds();
                    IntStream.range(0, block.rows)
                            .forEach(row -> rows.add(block.callId.text(row) + "|" + block.durationMillis[row] + "|"
                                    + block.called[row] + "|" + block.presetOutcome[row]));
                }
            }
            assertThat(lineFeeds)
                    .isEqualTo(IntStream.range(0, bytes.length)
                            .filter(i -> bytes[i] == '\n')
                            .count());
        }
        return rows;
    }
}
