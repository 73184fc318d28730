package tollbook.cdr.unpack;

import java.io.IOException;
import java.util.List;
import tollbook.cdr.format.JsonFraming;

/**
 * Converts one JSON file to CSV as it is read. Its records are objects: one, several in a row, one to a line, or the
 * items of an array. Only one record is in memory at a time.
 *
 * <p>After a damaged record, reading goes on at the next line that starts as that record's did, or at the next whole
 * object that has a mapped value and is not itself the value of a key. No step depends on text that may be missing yet,
 * so the CSV of a growing file only grows.
 */
final class JsonToCsv {
    private static final int MAX_SPACE_CHARACTERS = 4096;

    private final TextWindow text;
    private final NumberedCsv csv;
    private final JsonPaths paths;

    /** The key of the array of records, with its quotes, or "" if there is none. */
    private final String quotedKey;

    /** Whether the last whole record had its line to itself, as in JSON Lines. */
    private boolean oneToALine;

    private boolean foundArray;
    private boolean ended;

    JsonToCsv(JsonFraming framing, List<String> paths, TextWindow text, NumberedCsv csv) {
        this.text = text;
        this.csv = csv;
        this.paths = new JsonPaths(framing, paths);
        quotedKey = framing.recordsKey().isEmpty() ? "" : '"' + framing.recordsKey() + '"';
    }

    /** Returns false if the format names an array of records, and the file has none. */
    boolean convert() throws IOException {
        skipToArray();
        while (!ended) {
            int next = text.peek(0);
            if (next == TextWindow.END) {
                ended = true;
            } else if (next == '{') {
                readRecord();
            } else if (next == ']') {
                closeArray();
            } else if (isSpace(next) || next == ',' || next == '[') {
                text.skip(1);
            } else {
                readStrayText();
            }
        }
        return foundArray || quotedKey.isEmpty();
    }

    private void readRecord() throws IOException {
        long line = text.line();
        JsonExtent extent = JsonExtent.measure(text, oneToALine);
        if (extent.state() == JsonExtent.State.OPEN) {
            endUnfinished();
        } else if (extent.state() == JsonExtent.State.BROKEN) {
            skipDamage(extent.fault(), extent.length());
        } else {
            String object = text.text(extent.length());
            RecordValues values = paths.read(object);
            if (JsonExtent.NOT_JSON.equals(values.fault())) {
                skipDamage(JsonExtent.NOT_JSON, extent.length());
                return;
            }
            csv.write(line, values, object);
            oneToALine = text.isAtLineStart() && object.indexOf('\n') < 0;
            text.skip(extent.length());
        }
    }

    private void readStrayText() throws IOException {
        int length = 0;
        while (length < NumberedCsv.EXCERPT_CHARACTERS && text.peek(length) != '\n' && text.peek(length) != '{') {
            if (text.peek(length++) == TextWindow.END) {
                endUnfinished();
                return;
            }
        }
        skipDamage(JsonExtent.NOT_JSON, length);
    }

    private void endUnfinished() throws IOException {
        csv.writeUnfinished(text.line());
        ended = true;
    }

    /** The search starts inside the damaged text, because a record that was cut off may seem to enclose the next. */
    private void skipDamage(String fault, int length) throws IOException {
        csv.writeDamaged(text.line(), fault, text.text(Math.min(length, NumberedCsv.EXCERPT_CHARACTERS)));
        long indent = text.indent();
        int previous = text.peek(0);
        text.skip(1);
        for (int next = text.peek(0); next != TextWindow.END; next = text.peek(0)) {
            if (!isSpace(next)) {
                boolean startsLikeRecord = text.isAtLineStart()
                        && text.indent() <= indent
                        && (next == '{' || (oneToALine && next != '}' && next != ']'));
                if (startsLikeRecord || (next == '{' && previous != ':' && endsSearch())) {
                    return;
                }
                previous = next;
            }
            text.skip(1);
        }
    }

    /** Whether the next object is a record, or cannot be judged until the file has grown. */
    private boolean endsSearch() throws IOException {
        JsonExtent extent = JsonExtent.measure(text, oneToALine);
        ended = extent.state() == JsonExtent.State.OPEN;
        return ended
                || (extent.state() == JsonExtent.State.CLOSED
                        && !paths.read(text.text(extent.length())).isEmpty());
    }

    /** What follows a named array is passed over, so a stray bracket between two records must not end it. */
    private void closeArray() throws IOException {
        text.skip(1);
        int ahead = afterSpace(0);
        int next = text.peek(text.peek(ahead) == ',' ? afterSpace(ahead + 1) : ahead);
        if (next != '{') {
            skipToArray();
        }
    }

    private void skipToArray() throws IOException {
        while (!quotedKey.isEmpty() && text.peek(0) != TextWindow.END) {
            if (text.peek(0) == '"'
                    && text.peek(quotedKey.length()) != TextWindow.END
                    && text.text(quotedKey.length()).equalsIgnoreCase(quotedKey)) {
                int colon = afterSpace(quotedKey.length());
                int bracket = afterSpace(colon + 1);
                if (text.peek(colon) == ':' && text.peek(bracket) == '[') {
                    text.skip(bracket + 1);
                    foundArray = true;
                    return;
                }
            }
            text.skip(1);
        }
    }

    private int afterSpace(int from) throws IOException {
        int ahead = from;
        while (ahead < from + MAX_SPACE_CHARACTERS && isSpace(text.peek(ahead))) {
            ahead++;
        }
        return ahead;
    }

    /** Files that were joined may each have brought a byte-order mark. */
    private static boolean isSpace(int character) {
        return (character >= 0 && character <= ' ') || character == '\uFEFF';
    }
}
