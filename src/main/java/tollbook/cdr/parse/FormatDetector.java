package tollbook.cdr.parse;

import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.ColumnRef;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.format.Glob;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.input.TableHeader;
import tollbook.common.input.TextEncoding;

/** Finds the format and layout of a file from its first bytes. */
public final class FormatDetector {
    public static final int HEAD_BYTES = InputWindow.CAPACITY;

    private static final int SAMPLE_RECORDS = 100;
    private static final Set<Outcome> BAD_VALUE_OUTCOMES =
            Set.of(Outcome.BAD_TIME, Outcome.BAD_DURATION, Outcome.DAMAGED_NUMBER);
    private static final Glob SPREADSHEET_HINT = new Glob("sep=?");

    private final RecordReader reader = new RecordReader();
    private final CallBlock sample = new CallBlock(SAMPLE_RECORDS);

    /**
     * A file's layout, and where its records begin.
     *
     * @param linesBefore how many lines come before the first record
     */
    public record DetectedLayout(FileLayout layout, long firstRecordOffset, int linesBefore) {}

    /** How well a format reads the sample. A shaped record has the fields of a call, but a value that cannot be read. */
    private record SampleScore(
            DetectedLayout detected, int readable, int calls, int withBadValues, int records, Outcome firstFault) {
        private static final Comparator<SampleScore> WORST_TO_BEST = Comparator.comparingInt(SampleScore::readable)
                .thenComparingInt(SampleScore::calls)
                .thenComparingInt(SampleScore::withBadValues);

        boolean isBetterThan(@Nullable SampleScore other) {
            return other == null || WORST_TO_BEST.compare(this, other) > 0;
        }
    }

    /**
     * Takes the start of a file, in UTF-8 or one byte to a character.
     *
     * @param named the format that the file must be in, or null for any
     */
    public DetectedLayout detect(byte[] head, FormatRegistry formats, @Nullable String named)
            throws RefusedFileException {
        int mark = TextEncoding.detect(head, head.length).bomBytes();
        // One character to a byte, so that positions in the text are positions in the file.
        String text = " ".repeat(mark) + new String(head, mark, head.length - mark, StandardCharsets.ISO_8859_1);
        SampleScore best = null;
        List<String> problems = List.of();
        for (String name : named == null ? formats.names() : List.of(named)) {
            SwitchFormat format = formats.get(name);
            if (named == null && format.framing().syntax().isConvertedToCsv()) {
                continue;
            }
            TableHeader header = format.hasHeader() ? findHeader(text, format) : null;
            List<String> found =
                    header == null ? List.of() : header.problems(format.requiredNames(), format.optionalNames());
            if (header != null && found.isEmpty()) {
                return withHeader(text, format, header);
            }
            if (header != null
                    && problems.isEmpty()
                    && (named != null
                            || 2 * found.size() <= format.requiredNames().size())) {
                problems = found;
            }
            best = format.hasHeader() ? best : bestScore(head, text, mark, format, best);
        }
        if (best != null
                && best.readable > 0
                && (named != null || best.calls > 0 || 2 * best.readable >= best.records)) {
            return best.detected;
        }
        throw new RefusedFileException(
                problems.isEmpty() ? refusalReason(text, formats, named, best) : String.join("; ", problems));
    }

    private static @Nullable TableHeader findHeader(String text, SwitchFormat format) throws RefusedFileException {
        for (Map.Entry<String, String> companion : format.companions().entrySet()) {
            if (TableHeader.find(text, List.of(new ColumnRef(companion.getKey(), 0, 0).headerName())) != null) {
                throw RefusedFileException.harmless("holds " + companion.getValue() + ", not calls");
            }
        }
        return TableHeader.find(text, format.requiredNames());
    }

    private static DetectedLayout withHeader(String text, SwitchFormat format, TableHeader header)
            throws RefusedFileException {
        if (header.names().size() > RecordFields.MAX_FIELDS) {
            throw new RefusedFileException("its header has over 1,024 columns; remove those that are not needed");
        }
        FileLayout layout = new FileLayout(
                format.name(),
                header.delimiter(),
                header.names(),
                header.names().size(),
                !format.framing().syntax().isConvertedToCsv());
        return skipLeadingLines(text, format, new DetectedLayout(layout, header.endIndex(), header.line()));
    }

    private static DetectedLayout skipLeadingLines(String text, SwitchFormat format, DetectedLayout from) {
        int start = (int) from.firstRecordOffset;
        String line = text.substring(start, text.indexOf('\n', start) + 1 > 0 ? text.indexOf('\n', start) + 1 : start);
        boolean leading = from.linesBefore < SAMPLE_RECORDS
                && !line.isEmpty()
                && (SPREADSHEET_HINT.matches(line.strip())
                        || format.framing().skipLeading().stream().anyMatch(glob -> glob.matches(line.strip())));
        return leading
                ? skipLeadingLines(
                        text,
                        format,
                        new DetectedLayout(from.layout, start + (long) line.length(), from.linesBefore + 1))
                : from;
    }

    private @Nullable SampleScore bestScore(
            byte[] head, String text, int mark, SwitchFormat format, @Nullable SampleScore soFar) {
        SampleScore best = soFar;
        for (char delimiter : format.framing().delimiters().toCharArray()) {
            if (text.indexOf(delimiter) >= 0 || format.framing().delimiters().length() == 1) {
                SampleScore score = scoreSample(
                        head,
                        format,
                        skipLeadingLines(
                                text,
                                format,
                                new DetectedLayout(
                                        new FileLayout(format.name(), delimiter, List.of(), 1, true), mark, 0)));
                best = score.isBetterThan(best) ? score : best;
            }
        }
        return best;
    }

    private SampleScore scoreSample(byte[] head, SwitchFormat format, DetectedLayout guess) {
        reader.prepare(new ParseSettings(format, guess.layout, ZoneOffset.UTC, DialPlan.NONE));
        int width = reader.readText(head, (int) guess.firstRecordOffset, head.length, sample);
        int read = 0;
        int calls = 0;
        int shaped = 0;
        Outcome firstFault = Outcome.UNKNOWN_KIND;
        for (int row = sample.rows - 1; row >= 0; row--) {
            Outcome outcome = Outcome.ALL.get(sample.presetOutcome[row]);
            firstFault = outcome.isBadRecord() ? outcome : firstFault;
            read += outcome.isBadRecord() ? 0 : 1;
            shaped += BAD_VALUE_OUTCOMES.contains(outcome) ? 1 : 0;
            calls += sample.presetOutcome[row] == 0 ? 1 : 0;
        }
        FileLayout layout =
                new FileLayout(format.name(), guess.layout.delimiter(), List.of(), Math.max(1, width), true);
        return new SampleScore(
                new DetectedLayout(layout, guess.firstRecordOffset, guess.linesBefore),
                read,
                calls,
                shaped,
                sample.rows,
                firstFault);
    }

    private static String refusalReason(
            String text, FormatRegistry formats, @Nullable String named, @Nullable SampleScore best) {
        if (text.indexOf('\0') >= 0) {
            return "it is not text, nor in a binary format that Tollbook reads";
        }
        if (named == null && best != null && best.withBadValues > 0) {
            return "it looks like " + best.detected.layout.format() + ", but none of its first records can be read: "
                    + best.firstFault.cause();
        }
        if (named == null) {
            return "its format was not recognized; name it with --format to learn why, or describe it in a file in the configuration's formats folder."
                    + " A native file starts with "
                    + String.join(",", formats.get(FormatRegistry.NATIVE).requiredNames());
        }
        SwitchFormat format = formats.get(named);
        return format.hasHeader()
                ? "it has no header row; a " + named + " file has the columns "
                        + String.join(",", format.requiredNames())
                : "none of its first records can be read as " + named
                        + (best == null ? "" : ": " + best.firstFault.cause());
    }
}
