package tollbook.cdr.unpack;

import java.io.IOException;

/**
 * How far a JSON object reaches, by its brackets and quotes alone. A parser cannot say this, because it reports a text
 * that is cut off and one that is damaged in the same way.
 *
 * @param length the characters up to the object's end, or up to where it is seen to be broken
 * @param fault why the object is broken, or "" if it is not
 */
record JsonExtent(State state, int length, String fault) {
    static final String NOT_JSON = "it is not a whole JSON object";

    private static final int MAX_CHARACTERS = 4 << 20;
    private static final int MAX_DEPTH = 64;
    private static final long PAST_INDENT = Long.MAX_VALUE;

    /** What the text holds. More text can change only {@link #OPEN} into another state. */
    enum State {
        CLOSED,
        BROKEN,
        OPEN
    }

    /**
     * Measures the object whose opening brace is next in the text.
     *
     * <p>In JSON Lines, and once the object has shown that it indents its lines, a brace that starts a line and is
     * indented no further than the object begins another record.
     *
     * @param oneToALine whether the file seems to be JSON Lines
     */
    static JsonExtent measure(TextWindow text, boolean oneToALine) throws IOException {
        Brackets brackets = new Brackets();
        boolean layoutTells = oneToALine;
        long indent = PAST_INDENT;
        for (int at = 0; at < MAX_CHARACTERS; at++) {
            int next = text.peek(at);
            if (next == TextWindow.END) {
                return new JsonExtent(State.OPEN, at, "");
            }
            boolean startsRecord = layoutTells && next == '{' && indent <= text.indent();
            if (startsRecord || !brackets.accept((char) next)) {
                return new JsonExtent(State.BROKEN, at, NOT_JSON);
            }
            if (brackets.open.isEmpty()) {
                return new JsonExtent(State.CLOSED, at + 1, "");
            }
            if (brackets.open.length() > MAX_DEPTH) {
                return new JsonExtent(State.BROKEN, at, "it is over 64 levels deep");
            }
            if (next == '\n') {
                indent = 0;
            } else if (indent != PAST_INDENT) {
                layoutTells |= next > ' ' && indent > text.indent();
                indent = next > ' ' ? PAST_INDENT : indent + 1;
            }
        }
        return new JsonExtent(State.BROKEN, MAX_CHARACTERS, "it is over 4 MiB long");
    }

    /** Follows quotes and brackets, and checks just enough to notice soon when one is lost. */
    private static final class Brackets {
        final StringBuilder open = new StringBuilder();
        private boolean inString;
        private boolean escaped;
        private char previous = ':';

        /** Returns false if the character cannot stand here. */
        boolean accept(char next) {
            if (inString) {
                inString = escaped || next != '"';
                escaped = !escaped && next == '\\';
                return next != '\n';
            }
            if (next <= ' ') {
                return true;
            }
            boolean fits = previous != '"' || ":,}]".indexOf(next) >= 0;
            if (next == '{' || next == '[') {
                fits = previous == ':' || (innermost() == '[' && (previous == '[' || previous == ','));
                open.append(next);
            } else if (next == '}' || next == ']') {
                fits = innermost() == (next == '}' ? '{' : '[');
                open.setLength(open.length() - 1);
            }
            inString = next == '"';
            previous = next;
            return fits;
        }

        private char innermost() {
            return open.charAt(open.length() - 1);
        }
    }
}
