package tollbook.cdr.unpack;

import java.io.IOException;
import java.util.List;
import tollbook.cdr.format.KeyValueFraming;

/**
 * Converts a file in which a record is a title, if any, then a line for each name and value, and then a blank line. A
 * paragraph with no pairs is passed over.
 */
final class ParagraphsToCsv {
    private final KeyValueFraming framing;
    private final List<String> names;
    private final KeyValuePairs pairs;

    /** The lines of a record, as far as they have been read. */
    private final class Paragraph {
        final RecordValues values = new RecordValues(names);
        final StringBuilder excerpt = new StringBuilder();
        long firstLine;
        boolean hasPairs;
        boolean indentsPairs;

        void add(long number, String line) {
            firstLine = firstLine == 0 ? number : firstLine;
            if (excerpt.length() < NumberedCsv.EXCERPT_CHARACTERS) {
                excerpt.append(excerpt.isEmpty() ? "" : "; ").append(line.strip());
            }
            if (line.length() > LogLinesToCsv.MAX_LINE_CHARACTERS) {
                values.addFault(LogLinesToCsv.LINE_TOO_LONG);
            }
            if (isPair(line)) {
                hasPairs = true;
                indentsPairs |= isIndented(line);
                pairs.read(line, 0, values);
            } else if (hasPairs || isIndented(line)) {
                values.addFault("line " + number + " is not a name and a value");
            }
        }

        /** Where pairs are indented, a title shows that a new record begins, even with no blank line before it. */
        boolean endsBefore(String line) {
            return line.isBlank() || (indentsPairs && !isIndented(line) && !isPair(line));
        }
    }

    ParagraphsToCsv(KeyValueFraming framing, List<String> names) {
        this.framing = framing;
        this.names = names;
        pairs = new KeyValuePairs(framing);
    }

    void convert(TextWindow text, NumberedCsv csv) throws IOException {
        Paragraph paragraph = new Paragraph();
        while (text.peek(0) != TextWindow.END) {
            long number = text.line();
            String line = text.text(text.distanceToLineEnd(LogLinesToCsv.MAX_LINE_CHARACTERS + 1));
            if (text.skipLine() && paragraph.endsBefore(line)) {
                if (paragraph.hasPairs) {
                    csv.write(paragraph.firstLine, paragraph.values, paragraph.excerpt.toString());
                }
                paragraph = new Paragraph();
            }
            if (!line.isBlank()) {
                paragraph.add(number, line);
            }
        }
        if (paragraph.hasPairs) {
            csv.writeUnfinished(paragraph.firstLine);
        }
    }

    private boolean isPair(String line) {
        return line.indexOf(framing.assignment()) >= 0;
    }

    private static boolean isIndented(String line) {
        return line.startsWith("\t") || line.startsWith(" ");
    }
}
