package tollbook.cdr.parse;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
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
import tollbook.common.phone.PhoneNumber;

/**
 * Finds the format and layout of a file from its first bytes. Not thread-safe.
 *
 * <p>A format with a header is chosen as soon as the file has all its required column names. Each format without a
 * header is tried on the file's first records, with each of its delimiters, and the one that reads the most records
 * wins. In a tie the earlier format wins, so a site's own format beats a built-in one.
 *
 * <p>The built-in formats that {@link FormatRegistry#yieldsToOthers yield to others} are tried only if no other format
 * finds a call to bill.
 */
public final class FormatDetector {
    public static final int HEAD_BYTES = InputWindow.CAPACITY;

    private static final int SAMPLE_RECORDS = 100;
    private static final Set<Outcome> BAD_VALUE_OUTCOMES =
            Set.of(Outcome.BAD_TIME, Outcome.BAD_DURATION, Outcome.DAMAGED_NUMBER);
    /** A first line such as "sep=;", which tells a spreadsheet the delimiter. */
    private static final Glob SPREADSHEET_HINT = new Glob("sep=?");

    /** Any date will do to tell whether times with no year can be read. */
    private static final long SAMPLE_MODIFIED_MILLIS =
            Instant.parse("2025-01-01T00:00:00Z").toEpochMilli();

    private final RecordReader reader = new RecordReader();
    private final CallBlock sample = new CallBlock(SAMPLE_RECORDS);

    /**
     * A file's layout, and where its records begin.
     *
     * @param linesBefore how many lines come before the first record
     * @param showsCalls whether the format's header or a call was found, and not merely lines that it would skip
     */
    public record DetectedLayout(FileLayout layout, long firstRecordOffset, int linesBefore, boolean showsCalls) {
        public DetectedLayout modifiedAt(Instant modified) {
            return new DetectedLayout(
                    layout.modifiedAt(modified.toEpochMilli()), firstRecordOffset, linesBefore, showsCalls);
        }
    }

    /**
     * How well one format and delimiter read the sample.
     *
     * @param readable the records that are not bad records
     * @param calls the readable records that are calls
     * @param billable the calls that were answered, or may be part of one that was
     * @param toWholeNumbers the calls to a number of ten digits
     * @param withBadValues the records that have the fields of a call, but an unreadable time, duration or number
     */
    private record SampleScore(
            DetectedLayout detected,
            int readable,
            int calls,
            int billable,
            int toWholeNumbers,
            int withBadValues,
            int records,
            Outcome firstFault) {
        private static final Comparator<SampleScore> WORST_TO_BEST = Comparator.comparingInt(SampleScore::readable)
                .thenComparingInt(SampleScore::calls)
                .thenComparingInt(SampleScore::withBadValues);

        boolean isBetterThan(@Nullable SampleScore other) {
            return other == null || WORST_TO_BEST.compare(this, other) > 0;
        }

        /** Another switch's format may read unanswered calls just as well, but takes the number from a wrong column. */
        boolean winsTieWith(SampleScore other) {
            return WORST_TO_BEST.compare(this, other) == 0 && toWholeNumbers > other.toWholeNumbers;
        }
    }

    /**
     * Detects a file's format, or refuses the file with the reason.
     *
     * @param head up to {@link #HEAD_BYTES} from the start of the file, in UTF-8 or a single-byte encoding
     * @param formatName the format that the file must be in, or null for any
     */
    public DetectedLayout detect(byte[] head, FormatRegistry formats, @Nullable String formatName)
            throws RefusedFileException {
        int bomBytes = TextEncoding.detect(head, head.length).bomBytes();
        // Decode one character for each byte, so that positions in the text are positions in the file.
        String text =
                " ".repeat(bomBytes) + new String(head, bomBytes, head.length - bomBytes, StandardCharsets.ISO_8859_1);
        SampleScore best = null;
        List<String> problems = List.of();
        for (String name : formatName == null ? formats.names() : List.of(formatName)) {
            boolean yields = formatName == null && formats.yieldsToOthers(name);
            if (yields && best != null && best.billable > 0 && !formats.yieldsToOthers(best.detected.layout.format())) {
                break;
            }
            SwitchFormat format = formats.get(name);
            if (formatName == null && format.framing().syntax().isConvertedToCsv()) {
                continue;
            }
            boolean isTaken = yields && best != null && best.calls > 0;
            TableHeader header = format.hasHeader() && !isTaken ? findHeader(text, format) : null;
            List<String> headerProblems =
                    header == null ? List.of() : header.problems(format.requiredNames(), format.optionalNames());
            if (header != null && headerProblems.isEmpty()) {
                return withHeader(text, format, header);
            }
            // Keep the problems of the first header that was probably meant for its format, to explain a refusal.
            if (header != null
                    && problems.isEmpty()
                    && (formatName != null
                            || 2 * headerProblems.size()
                                    <= format.requiredNames().size())) {
                problems = headerProblems;
            }
            SampleScore score = format.hasHeader() ? null : bestScore(head, text, bomBytes, format);
            if (score != null && (score.isBetterThan(best) || (yields && best != null && score.winsTieWith(best)))) {
                best = score;
            }
        }
        // Unless the user named the format, it must find a call or read at least half of the sample.
        if (best != null
                && best.readable > 0
                && (formatName != null || best.calls > 0 || 2 * best.readable >= best.records)) {
            return best.detected;
        }
        throw new RefusedFileException(
                problems.isEmpty() ? refusalReason(text, formats, formatName, best) : String.join("; ", problems));
    }

    /** The file's header for this format, or null. A companion file, which holds no calls, is refused as harmless. */
    private static @Nullable TableHeader findHeader(String text, SwitchFormat format) throws RefusedFileException {
        for (Map.Entry<String, String> companion : format.nonCallFiles().entrySet()) {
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
        return skipLeadingLines(text, format, new DetectedLayout(layout, header.endIndex(), header.line(), true));
    }

    /** Moves the first record's position past any lines that the format says to skip, and past a spreadsheet's hint. */
    private static DetectedLayout skipLeadingLines(String text, SwitchFormat format, DetectedLayout from) {
        int start = (int) from.firstRecordOffset;
        int lines = from.linesBefore;
        while (lines < SAMPLE_RECORDS) {
            int lineFeed = text.indexOf('\n', start);
            if (lineFeed < 0 || !isLeadingLine(text.substring(start, lineFeed).strip(), format)) {
                break;
            }
            start = lineFeed + 1;
            lines++;
        }
        return new DetectedLayout(from.layout, start, lines, from.showsCalls);
    }

    private static boolean isLeadingLine(String line, SwitchFormat format) {
        return SPREADSHEET_HINT.matches(line)
                || format.framing().skipLeading().stream().anyMatch(glob -> glob.matches(line));
    }

    private @Nullable SampleScore bestScore(byte[] head, String text, int bomBytes, SwitchFormat format) {
        SampleScore best = null;
        for (char delimiter : format.framing().delimiters().toCharArray()) {
            if (text.indexOf(delimiter) >= 0 || format.framing().delimiters().length() == 1) {
                FileLayout layout =
                        new FileLayout(format.name(), delimiter, List.of(), 1, true, SAMPLE_MODIFIED_MILLIS);
                DetectedLayout guess = skipLeadingLines(text, format, new DetectedLayout(layout, bomBytes, 0, false));
                SampleScore score = scoreSample(head, format, guess);
                best = score.isBetterThan(best) ? score : best;
            }
        }
        return best;
    }

    private SampleScore scoreSample(byte[] head, SwitchFormat format, DetectedLayout guess) {
        reader.prepare(new ParseSettings(format, guess.layout, ZoneOffset.UTC, DialPlan.NONE));
        int fieldCount = reader.readText(head, (int) guess.firstRecordOffset, head.length, sample);
        int readable = 0;
        int calls = 0;
        int billable = 0;
        int toWholeNumbers = 0;
        int withBadValues = 0;
        Outcome firstFault = Outcome.UNKNOWN_KIND;
        for (int row = sample.rows - 1; row >= 0; row--) {
            Outcome outcome = Outcome.ALL.get(sample.presetOutcome[row]);
            firstFault = outcome.isBadRecord() ? outcome : firstFault;
            readable += outcome.isBadRecord() ? 0 : 1;
            withBadValues += BAD_VALUE_OUTCOMES.contains(outcome) ? 1 : 0;
            if (sample.presetOutcome[row] == 0) {
                calls++;
                billable += sample.durationMillis[row] > 0 || format.hasParts() ? 1 : 0;
                toWholeNumbers += PhoneNumber.isTenDigit(sample.called[row]) ? 1 : 0;
            }
        }
        FileLayout layout =
                new FileLayout(format.name(), guess.layout.delimiter(), List.of(), Math.max(1, fieldCount), true);
        return new SampleScore(
                new DetectedLayout(layout, guess.firstRecordOffset, guess.linesBefore, calls > 0),
                readable,
                calls,
                billable,
                toWholeNumbers,
                withBadValues,
                sample.rows,
                firstFault);
    }

    private static String refusalReason(
            String text, FormatRegistry formats, @Nullable String formatName, @Nullable SampleScore best) {
        if (text.indexOf('\0') >= 0) {
            return "it is not text, nor in a binary format that Tollbook reads";
        }
        if (formatName == null && best != null && best.withBadValues > 0) {
            return "it looks like " + best.detected.layout.format() + ", but none of its first records can be read: "
                    + best.firstFault.cause();
        }
        if (formatName == null) {
            return "its format was not recognized; name it with --format to learn why, or describe it in a file in the configuration's formats folder."
                    + " A native file starts with "
                    + String.join(",", formats.get(FormatRegistry.NATIVE).requiredNames());
        }
        SwitchFormat format = formats.get(formatName);
        return format.hasHeader()
                ? "it has no header row; a " + formatName + " file has the columns "
                        + String.join(",", format.requiredNames())
                : "none of its first records can be read as " + formatName
                        + (best == null ? "" : ": " + best.firstFault.cause());
    }
}
