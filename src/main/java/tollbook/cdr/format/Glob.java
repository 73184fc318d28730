package tollbook.cdr.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;

/**
 * A wildcard pattern that must match a whole text, ignoring ASCII case: {@code *} matches any run of bytes, {@code ?}
 * any one byte, and {@code [0-9]} one byte of a set. For example, {@code 2??} matches 200 but not 2000.
 *
 * <p>It is used on every record, so unlike a regular expression it works on bytes and allocates nothing. Matching takes
 * at worst the pattern's length times the text's. Immutable.
 */
public final class Glob {
    private final String pattern;

    /** For each token of the pattern, a table of the byte values that it accepts; null for a star. */
    private final boolean[] @Nullable [] tokens;

    public Glob(String pattern) {
        this.pattern = pattern;
        byte[] bytes = Bytes.utf8(pattern);
        List<boolean @Nullable []> parsed = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            int close = bytes[at] == '[' ? indexOfClose(bytes, at + 2) : -1;
            parsed.add(
                    bytes[at] == '*'
                            ? null
                            : close < 0 ? singleByteToken(bytes[at]) : byteSetToken(bytes, at + 1, close));
            at = Math.max(at, close) + 1;
        }
        tokens = parsed.toArray(new boolean[0][]);
    }

    public boolean matches(byte[] bytes, int from, int to) {
        int token = 0;
        int tokenAfterStar = -1;
        int starEnd = from;
        for (int at = from; at < to; ) {
            boolean[] accepted = token < tokens.length ? tokens[token] : null;
            if (accepted != null && accepted[bytes[at] & 0xFF]) {
                token++;
                at++;
            } else if (accepted == null && token < tokens.length) {
                tokenAfterStar = ++token;
                starEnd = at;
            } else if (tokenAfterStar >= 0) {
                // No match here: let the last star take one more byte, and try again from there.
                token = tokenAfterStar;
                at = ++starEnd;
            } else {
                return false;
            }
        }
        while (token < tokens.length && tokens[token] == null) {
            token++;
        }
        return token == tokens.length;
    }

    public boolean matches(String text) {
        byte[] bytes = Bytes.utf8(text);
        return matches(bytes, 0, bytes.length);
    }

    private static int indexOfClose(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            if (bytes[at] == ']') {
                return at;
            }
        }
        return -1;
    }

    private static boolean[] singleByteToken(byte character) {
        boolean[] accepted = byteSetToken(new byte[] {character}, 0, 1);
        if (character == '?') {
            Arrays.fill(accepted, true);
        }
        return accepted;
    }

    private static boolean[] byteSetToken(byte[] bytes, int from, int to) {
        boolean[] accepted = new boolean[256];
        for (int at = from; at < to; ) {
            int last = at + 2 < to && bytes[at + 1] == '-' ? at + 2 : at;
            for (int c = bytes[at] & 0xFF; c <= (bytes[last] & 0xFF); c++) {
                accepted[c] = true;
                accepted[c < 128 && Character.isLetter(c) ? c ^ 0x20 : c] = true;
            }
            at = last + 1;
        }
        return accepted;
    }

    @Override
    public String toString() {
        return pattern;
    }
}
