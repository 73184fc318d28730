package tollbook.cdr.unpack;

import java.io.IOException;
import java.util.List;
import tollbook.cdr.format.KeyValueFraming;

/** Converts a log in which some lines each hold a record of names and values. Its other lines are passed over. */
final class LogLinesToCsv {
    static final int MAX_LINE_CHARACTERS = 64 * 1024;
    static final String LINE_TOO_LONG = "a line is over 65,536 characters long";

    private static final int NO_RECORD = -1;

    private final KeyValueFraming framing;
    private final List<String> names;
    private final KeyValuePairs pairs;

    LogLinesToCsv(KeyValueFraming framing, List<String> names) {
        this.framing = framing;
        this.names = names;
        pairs = new KeyValuePairs(framing);
    }

    void convert(TextWindow text, NumberedCsv csv) throws IOException {
        while (text.peek(0) != TextWindow.END) {
            long number = text.line();
            String line = text.text(text.distanceToLineEnd(MAX_LINE_CHARACTERS + 1));
            boolean finished = text.skipLine();
            int start = recordStart(line);
            if (start != NO_RECORD && !finished) {
                csv.writeUnfinished(number);
            } else if (start != NO_RECORD) {
                RecordValues values = new RecordValues(names);
                if (line.length() > MAX_LINE_CHARACTERS) {
                    values.addFault(LINE_TOO_LONG);
                }
                pairs.read(line, start, values);
                csv.write(number, values, line.substring(start).strip());
            }
        }
    }

    /** Only the first opening counts, since a later one may be part of a value that a caller chose. */
    private int recordStart(String line) {
        if (framing.openings().isEmpty()) {
            return line.indexOf(framing.assignment()) < 0 ? NO_RECORD : 0;
        }
        int first = line.length();
        int start = NO_RECORD;
        for (String opening : framing.openings()) {
            int at = line.indexOf(opening);
            if (at >= 0 && at < first) {
                first = at;
                start = at + opening.length();
            }
        }
        return start;
    }
}
