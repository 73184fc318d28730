package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.Reader;

/**
 * A place in a text, with its line number and the means to look ahead. Memory grows only with how far ahead the caller
 * looks.
 */
final class TextWindow {
    static final int END = -1;

    private final Reader in;
    private char[] characters = new char[1 << 14];
    private int at;
    private int end;
    private boolean exhausted;
    private long line = 1;
    private long indent;
    private boolean inIndent = true;

    TextWindow(Reader in) {
        this.in = in;
    }

    /** The character this far ahead, or {@link #END}. */
    int peek(int ahead) throws IOException {
        while (at + ahead >= end && !exhausted) {
            fill();
        }
        return at + ahead < end ? characters[at + ahead] : END;
    }

    /** The next characters, which must have been looked at. */
    String text(int length) {
        return new String(characters, at, length);
    }

    /** Moves past characters that have been looked at. */
    void skip(int count) {
        for (int stop = at + count; at < stop; at++) {
            if (characters[at] == '\n') {
                line++;
                indent = 0;
                inIndent = true;
            } else if (inIndent) {
                inIndent = characters[at] <= ' ';
                indent += inIndent ? 1 : 0;
            }
        }
    }

    /** How far ahead the next line feed or the end of the text is, but at most the limit. */
    int distanceToLineEnd(int limit) throws IOException {
        int ahead = 0;
        while (ahead < limit && peek(ahead) != '\n' && peek(ahead) != END) {
            ahead++;
        }
        return ahead;
    }

    /** Moves past the next line feed. Returns false if the text ends first. */
    boolean skipLine() throws IOException {
        for (int next = peek(0); next != END; next = peek(0)) {
            skip(1);
            if (next == '\n') {
                return true;
            }
        }
        return false;
    }

    /** The number of the current line, from 1. */
    long line() {
        return line;
    }

    /** How much white space the current line starts with, as far as it has been passed. */
    long indent() {
        return indent;
    }

    /** Whether only white space has been passed on the current line. */
    boolean isAtLineStart() {
        return inIndent;
    }

    private void fill() throws IOException {
        if (end == characters.length) {
            char[] room = end - at > characters.length / 2 ? new char[2 * characters.length] : characters;
            System.arraycopy(characters, at, room, 0, end - at);
            characters = room;
            end -= at;
            at = 0;
        }
        int count = in.read(characters, end, characters.length - end);
        exhausted = count < 0;
        end += Math.max(0, count);
    }
}
