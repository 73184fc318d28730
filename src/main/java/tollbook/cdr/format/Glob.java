package tollbook.cdr.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;

/**
 * A pattern for the whole of some bytes, blind to case: {@code *} is any run, {@code ?} any one byte, and {@code [0-9]}
 * one of a set. It matches without allocating, in time bounded by the product of the two lengths.
 */
public final class Glob {
    private final String pattern;

    /** For each place, the bytes that fit it; null for a star. */
    private final boolean[] @Nullable [] tokens;

    public Glob(String pattern) {
        this.pattern = pattern;
        byte[] bytes = Bytes.utf8(pattern);
        List<boolean @Nullable []> read = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            int close = bytes[at] == '[' ? indexOfClose(bytes, at + 2) : -1;
            read.add(
                    bytes[at] == '*'
                            ? null
                            : close < 0 ? singleByteToken(bytes[at]) : byteSetToken(bytes, at + 1, close));
            at = Math.max(at, close) + 1;
        }
        tokens = read.toArray(new boolean[0][]);
    }

    public boolean matches(byte[] bytes, int from, int to) {
        int place = 0;
        int afterStar = -1;
        int starEnd = from;
        for (int at = from; at < to; ) {
            boolean[] fitting = place < tokens.length ? tokens[place] : null;
            if (fitting != null && fitting[bytes[at] & 0xFF]) {
                place++;
                at++;
            } else if (fitting == null && place < tokens.length) {
                afterStar = ++place;
                starEnd = at;
            } else if (afterStar >= 0) {
                place = afterStar;
                at = ++starEnd;
            } else {
                return false;
            }
        }
        while (place < tokens.length && tokens[place] == null) {
            place++;
        }
        return place == tokens.length;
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
        boolean[] fitting = byteSetToken(new byte[] {character}, 0, 1);
        if (character == '?') {
            Arrays.fill(fitting, true);
        }
        return fitting;
    }

    private static boolean[] byteSetToken(byte[] bytes, int from, int to) {
        boolean[] fitting = new boolean[256];
        for (int at = from; at < to; ) {
            int last = at + 2 < to && bytes[at + 1] == '-' ? at + 2 : at;
            for (int c = bytes[at] & 0xFF; c <= (bytes[last] & 0xFF); c++) {
                fitting[c] = true;
                fitting[c < 128 && Character.isLetter(c) ? c ^ 0x20 : c] = true;
            }
            at = last + 1;
        }
        return fitting;
    }

    @Override
    public String toString() {
        return pattern;
    }
}
