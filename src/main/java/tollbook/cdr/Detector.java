package tollbook.cdr;

import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.format.Column;
import tollbook.format.Dialing;
import tollbook.format.Format;
import tollbook.format.Formats;
import tollbook.format.Glob;
import tollbook.input.Encoding;
import tollbook.input.Header;

/** Finds the format and layout of a file from its first bytes. */
public final class Detector {
    public static final int HEAD_BYTES = Window.CAPACITY;

    private static final int SAMPLE_RECORDS = 100;
    private static final Set<Outcome> BAD_VALUES =
            Set.of(Outcome.BAD_TIME, Outcome.BAD_DURATION, Outcome.DAMAGED_NUMBER);
    private static final Glob SPREADSHEET_HINT = new Glob("sep=?");

    private final RecordReader reader = new RecordReader();
    private final CallBlock sample = new CallBlock(SAMPLE_RECORDS);

    /**
     * A file's layout, and where its records begin.
     *
     * @param linesBefore how many lines come before the first record
     */
    public record Detected(FileLayout layout, long firstOffset, int linesBefore) {}

    /** How well a format reads the sample. A shaped record has the fields of a call, but a value that cannot be read. */
    private record Trial(Detected detected, int read, int calls, int shaped, int records, Outcome firstFault) {
        private static final Comparator<Trial> BY_MERIT = Comparator.comparingInt(Trial::read)
                .thenComparingInt(Trial::calls)
                .thenComparingInt(Trial::shaped);

        boolean isBetterThan(@Nullable Trial other) {
            return other == null || BY_MERIT.compare(this, other) > 0;
        }
    }

    /**
     * Takes the start of a file, in UTF-8 or one byte to a character.
     *
     * @param named the format that the file must be in, or null for any
     */
    public Detected detect(byte[] head, Formats formats, @Nullable String named) throws RefusedFileException {
        int mark = Encoding.detect(head, head.length).markBytes();
        // One character to a byte, so that positions in the text are positions in the file.
        String text = " ".repeat(mark) + new String(head, mark, head.length - mark, StandardCharsets.ISO_8859_1);
        Trial best = null;
        List<String> problems = List.of();
        for (String name : named == null ? formats.names() : List.of(named)) {
            Format format = formats.get(name);
            if (named == null && format.framing().syntax().isConverted()) {
                continue;
            }
            Header header = format.hasHeader() ? findHeader(text, format) : null;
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
            best = format.hasHeader() ? best : bestTrial(head, text, mark, format, best);
        }
        if (best != null && best.read > 0 && (named != null || best.calls > 0 || 2 * best.read >= best.records)) {
            return best.detected;
        }
        throw new RefusedFileException(
                problems.isEmpty() ? whyNot(text, formats, named, best) : String.join("; ", problems));
    }

    private static @Nullable Header findHeader(String text, Format format) throws RefusedFileException {
        for (Map.Entry<String, String> companion : format.companions().entrySet()) {
            if (Header.find(text, List.of(new Column(companion.getKey(), 0, 0).headerName())) != null) {
                throw RefusedFileException.harmless("holds " + companion.getValue() + ", not calls");
            }
        }
        return Header.find(text, format.requiredNames());
    }

    private static Detected withHeader(String text, Format format, Header header) throws RefusedFileException {
        if (header.names().size() > Fields.MOST) {
            throw new RefusedFileException("its header has over 1,024 columns; remove those that are not needed");
        }
        FileLayout layout = new FileLayout(
                format.name(),
                header.delimiter(),
                header.names(),
                header.names().size(),
                !format.framing().syntax().isConverted());
        return pastLeadingLines(text, format, new Detected(layout, header.end(), header.line()));
    }

    private static Detected pastLeadingLines(String text, Format format, Detected from) {
        int start = (int) from.firstOffset;
        String line = text.substring(start, text.indexOf('\n', start) + 1 > 0 ? text.indexOf('\n', start) + 1 : start);
        boolean leading = from.linesBefore < SAMPLE_RECORDS
                && !line.isEmpty()
                && (SPREADSHEET_HINT.matches(line.strip())
                        || format.framing().skipLeading().stream().anyMatch(glob -> glob.matches(line.strip())));
        return leading
                ? pastLeadingLines(
                        text, format, new Detected(from.layout, start + (long) line.length(), from.linesBefore + 1))
                : from;
    }

    private @Nullable Trial bestTrial(byte[] head, String text, int mark, Format format, @Nullable Trial soFar) {
        Trial best = soFar;
        for (char delimiter : format.framing().delimiters().toCharArray()) {
            if (text.indexOf(delimiter) >= 0 || format.framing().delimiters().length() == 1) {
                Trial trial = tryOut(
                        head,
                        format,
                        pastLeadingLines(
                                text,
                                format,
                                new Detected(new FileLayout(format.name(), delimiter, List.of(), 1, true), mark, 0)));
                best = trial.isBetterThan(best) ? trial : best;
            }
        }
        return best;
    }

    private Trial tryOut(byte[] head, Format format, Detected guess) {
        reader.prepare(new Reading(format, guess.layout, ZoneOffset.UTC, Dialing.NONE));
        int width = reader.readText(head, (int) guess.firstOffset, head.length, sample);
        int read = 0;
        int calls = 0;
        int shaped = 0;
        Outcome firstFault = Outcome.UNKNOWN_KIND;
        for (int row = sample.rows - 1; row >= 0; row--) {
            Outcome outcome = Outcome.ALL.get(sample.settled[row]);
            firstFault = outcome.isBadRecord() ? outcome : firstFault;
            read += outcome.isBadRecord() ? 0 : 1;
            shaped += BAD_VALUES.contains(outcome) ? 1 : 0;
            calls += sample.settled[row] == 0 ? 1 : 0;
        }
        FileLayout layout =
                new FileLayout(format.name(), guess.layout.delimiter(), List.of(), Math.max(1, width), true);
        return new Trial(
                new Detected(layout, guess.firstOffset, guess.linesBefore),
                read,
                calls,
                shaped,
                sample.rows,
                firstFault);
    }

    private static String whyNot(String text, Formats formats, @Nullable String named, @Nullable Trial best) {
        if (text.indexOf('\0') >= 0) {
            return "it is not text, nor in a binary format that Tollbook reads";
        }
        if (named == null && best != null && best.shaped > 0) {
            return "it looks like " + best.detected.layout.format() + ", but none of its first records can be read: "
                    + best.firstFault.cause();
        }
        if (named == null) {
            return "its format was not recognized; name it with --format to learn why, or describe it in a file in the configuration's formats folder."
                    + " A native file starts with "
                    + String.join(",", formats.get(Formats.NATIVE).requiredNames());
        }
        Format format = formats.get(named);
        return format.hasHeader()
                ? "it has no header row; a " + named + " file has the columns "
                        + String.join(",", format.requiredNames())
                : "none of its first records can be read as " + named
                        + (best == null ? "" : ": " + best.firstFault.cause());
    }
}
