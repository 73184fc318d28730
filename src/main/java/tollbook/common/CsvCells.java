package tollbook.common;

import java.util.stream.LongStream;

/** Writes CSV cells straight to bytes, for exports of millions of rows. */
public final class CsvCells {
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();

    private CsvCells() {}

    /**
     * Writes text, quoted if necessary. Text that starts like a formula, such as {@code =1+1}, gets a leading
     * apostrophe so that a spreadsheet does not run it.
     */
    private static void writeText(ByteSink out, byte[] text, int from, int to) {
        boolean quoted = false;
        for (int i = from; i < to; i++) {
            quoted |= text[i] == ',' || text[i] == '"' || text[i] == '\n' || text[i] == '\r';
        }
        if (quoted) {
            out.put('"');
        }
        if (from < to && "=+-@\t\r".indexOf(text[from]) >= 0) {
            out.put('\'');
        }
        if (!quoted) {
            out.put(text, from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            if (text[i] == '"') {
                out.put('"');
            }
            out.putByte(text[i]);
        }
        out.put('"');
    }

    public static void writeText(ByteSink out, String text) {
        byte[] encoded = Bytes.utf8(text);
        writeText(out, encoded, 0, encoded.length);
    }

    /** Writes text from a switch file. Bytes that are not UTF-8 are converted, so that the output is always UTF-8. */
    public static void writeSwitchText(ByteSink out, byte[] text, int from, int to) {
        boolean plain = true;
        for (int i = from; i < to; i++) {
            plain &= text[i] > 0;
        }
        if (plain) {
            writeText(out, text, from, to);
        } else {
            writeText(out, Bytes.decodeUtf8OrWindows1252(text, from, to).replace('\0', '\uFFFD'));
        }
    }

    /** Encodes cells, each followed by a comma. Use this for text that many rows repeat. */
    public static byte[] encodeCells(String... texts) {
        ByteSink out = new ByteSink(64);
        for (String text : texts) {
            writeText(out, text);
            out.put(',');
        }
        return out.toArray();
    }

    public static void writeNumber(ByteSink out, long value) {
        writeDecimal(out, value, 0, 0);
    }

    /** Writes {@code scaled / 10^scale}, dropping trailing zeros down to {@code minDecimals} places. */
    public static void writeDecimal(ByteSink out, long scaled, int scale, int minDecimals) {
        if (scaled < 0) {
            out.put('-');
        }
        long rest = Math.absExact(scaled);
        int decimals = scale;
        // Most quantities and monthly rates end in six zeros, and one division is faster than six.
        if (scale - minDecimals >= 6 && rest % 1_000_000 == 0) {
            rest /= 1_000_000;
            decimals -= 6;
        }
        while (decimals > minDecimals && rest % 10 == 0) {
            rest /= 10;
            decimals--;
        }
        int digits = decimals + 1;
        while (digits < POWERS_OF_TEN.length && rest >= POWERS_OF_TEN[digits]) {
            digits++;
        }
        int length = decimals == 0 ? digits : digits + 1;
        byte[] bytes = out.reserve(length);
        out.setSize(out.size() + length);
        for (int i = 0, at = out.size(); i < digits; i++, rest /= 10) {
            if (i == decimals && i > 0) {
                bytes[--at] = '.';
            }
            bytes[--at] = (byte) ('0' + rest % 10);
        }
    }
}
