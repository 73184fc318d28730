package tollbook.common.phone;

import java.nio.charset.StandardCharsets;
import tollbook.common.Bytes;

/**
 * One number as it was dialed, without what a switch or a spreadsheet wrote around it. {@code Sales
 * <sip:%2B1-703-555-0118@host>} gives {@code +17035550118}. A number keeps its digits, plus, star and hash signs; a name,
 * such as {@code voicemail}, keeps all its bytes. Loading allocates nothing. Not thread-safe.
 */
public final class NumberText implements CharSequence {
    /** The longest text that can be loaded. A whole SIP header is far shorter. */
    public static final int MAX_BYTES = 1024;

    private final byte[] bytes = new byte[MAX_BYTES + Bytes.PADDING_BYTES];
    private int length;
    private boolean name;
    private boolean plainDigits;

    /** Loads {@code source[from, to)}. Text of over {@link #MAX_BYTES} gives an empty name. */
    public void load(byte[] source, int from, int to) {
        boolean fits = to - from <= MAX_BYTES;
        name = !fits;
        plainDigits = fits;
        length = 0;
        for (int at = from; fits && at < to; at++) {
            byte character = source[at];
            plainDigits &= Bytes.isDigit(character);
            if (character == '%' && at + 2 < to && escapedByte(source, at) >= 0) {
                character = (byte) escapedByte(source, at);
                at += 2;
            }
            bytes[length++] = character;
        }
        if (fits && !plainDigits) {
            keepUserPart();
        }
    }

    /** Whether the text has letters, or is a SIP address with only a host. */
    public boolean isName() {
        return name;
    }

    /** Whether the text was nothing but digits as it was written. */
    public boolean wasPlainDigits() {
        return plainDigits;
    }

    /** The text from an index on, as a {@link PhoneNumber}. */
    public long parse(int from) {
        return NumberParser.parse(bytes, from, length);
    }

    /** Whether the text has this ASCII prefix at an index, with more after it. */
    public boolean continuesAfter(String prefix, int from) {
        boolean matches = from + prefix.length() < length;
        for (int i = 0; matches && i < prefix.length(); i++) {
            matches = bytes[from + i] == prefix.charAt(i);
        }
        return matches;
    }

    /** Whether the text is the name {@code sos}, or an emergency service's URN such as {@code urn:service:sos.fire}. */
    public boolean namesEmergency() {
        return name && ((length == "sos".length() && startsAs("sos")) || startsAs("urn:service:sos"));
    }

    private boolean startsAs(String lowerCase) {
        boolean matches = lowerCase.length() <= length;
        for (int i = 0; matches && i < lowerCase.length(); i++) {
            matches = Character.toLowerCase(charAt(i)) == lowerCase.charAt(i);
        }
        return matches;
    }

    /** The number of digits in a row from an index on. */
    public int digitsAt(int from) {
        int end = from;
        while (end < length && Bytes.isDigit(bytes[end])) {
            end++;
        }
        return end - from;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return (char) (bytes[index] & 0xFF);
    }

    @Override
    public String subSequence(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    @Override
    public String toString() {
        return Bytes.decodeUtf8OrWindows1252(bytes, 0, length);
    }

    /** The value of the two hexadecimal digits after a percent sign, or a negative number. */
    private static int escapedByte(byte[] source, int percent) {
        return Character.digit(source[percent + 1], 16) << 4 | Character.digit(source[percent + 2], 16);
    }

    private void keepUserPart() {
        int address = startOfAddress();
        int start = NumberParser.skipScheme(bytes, address, length);
        int end = start;
        int points = 0;
        for (; end < length && bytes[end] != '@' && bytes[end] != ';' && bytes[end] != '>'; end++) {
            int lower = bytes[end] | 0x20;
            name |= lower >= 'a' && lower <= 'z';
            points += bytes[end] == '.' ? 1 : 0;
        }
        // The digits of sip:204.11.192.22 are those of a host.
        boolean afterSip = start >= 4 && bytes[start - 1] == ':' && (bytes[start - 2] | 0x20) != 'l';
        name |= afterSip && points == 3 && (end == length || bytes[end] != '@');
        while (end > start && (bytes[end - 1] & 0xFF) <= ' ') {
            end--;
        }
        if (!name && points == 1) {
            end = withoutZeroDecimals(start, end);
        }
        length = 0;
        for (int at = start; at < end; at++) {
            byte character = bytes[at];
            if (name || Bytes.isDigit(character) || character == '+' || character == '*' || character == '#') {
                bytes[length++] = character;
            }
        }
    }

    /** Where the address starts after a display name, which may itself hold an angle bracket if it is quoted. */
    private int startOfAddress() {
        boolean quoted = false;
        int lastBracket = 0;
        for (int at = 0; at < length; at++) {
            if (bytes[at] == '<' && !quoted) {
                return at;
            }
            lastBracket = bytes[at] == '<' ? at : lastBracket;
            quoted ^= bytes[at] == '"';
            at += quoted && bytes[at] == '\\' ? 1 : 0;
        }
        // A switch that cuts a long name short leaves its quote open.
        return quoted ? lastBracket : 0;
    }

    private int withoutZeroDecimals(int start, int end) {
        int at = end;
        while (at > start && end - at < 2 && bytes[at - 1] == '0') {
            at--;
        }
        return at < end && at - 1 > start && bytes[at - 1] == '.' ? at - 1 : end;
    }
}
