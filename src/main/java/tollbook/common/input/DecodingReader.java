package tollbook.common.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes a text file in the encoding that its first bytes show. Bytes that are not valid UTF-8 are read as
 * Windows-1252. Workbooks, archives and very long lines are refused.
 */
public final class DecodingReader extends Reader {
    /** Longer lines are refused, so that code which reads line by line needs little memory. */
    public static final int MAX_LINE_CHARS = 100_000;

    private static final int BUFFER_SIZE = 64 * 1024;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private final TextEncoding encoding;
    private final CharsetDecoder decoder;
    private int line = 1;
    private int lineLength;
    private boolean afterCarriageReturn;
    private int firstNonUtf8Line;

    /** A file cannot be read as text, or as a table. The message gives the remedy. */
    public static final class UnreadableTextException extends IOException {
        private static final long serialVersionUID = 1;

        final int line;

        UnreadableTextException(int line, String message) {
            super(message);
            this.line = line;
        }
    }

    DecodingReader(InputStream in) throws IOException {
        this.in = in;
        int length = in.readNBytes(bytes.array(), 0, BUFFER_SIZE);
        encoding = TextEncoding.detect(bytes.array(), length);
        decoder = encoding.charset().newDecoder();
        bytes.limit(length).position(encoding.bomBytes());
        int signature = length < Integer.BYTES ? 0 : bytes.getInt(0);
        if (signature == 0xD0CF11E0) {
            throw new UnreadableTextException(0, "this is a workbook in the old .xls format; save it as CSV or .xlsx");
        }
        // The signatures of zip (which .xlsx is) and of gzip.
        if (signature == 0x504B0304 || signature >>> 16 == 0x1F8B) {
            throw new UnreadableTextException(
                    0, "this is a workbook or an archive, not text; save it as CSV, or unpack it");
        }
    }

    /** The first line that was read as Windows-1252, or 0. */
    int firstNonUtf8Line() {
        return firstNonUtf8Line;
    }

    /** Reads {@code maxChars} characters, or fewer if the text ends first. */
    public static String readUpTo(Reader text, int maxChars) throws IOException {
        StringBuilder taken = new StringBuilder();
        char[] slice = new char[8192];
        for (int count = 0; count >= 0 && taken.length() < maxChars; ) {
            count = text.read(slice, 0, Math.min(slice.length, maxChars - taken.length()));
            taken.append(slice, 0, Math.max(0, count));
        }
        return taken.toString();
    }

    @Override
    public int read(char[] into, int at, int maxChars) throws IOException {
        if (!chars.hasRemaining() && !fill()) {
            return -1;
        }
        int count = Math.min(maxChars, chars.remaining());
        chars.get(into, at, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean fill() throws IOException {
        bytes.compact();
        int length = bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(0).limit(length);
        chars.clear();
        while (true) {
            int from = chars.position();
            // A byte never decodes to more than one character, so the character buffer cannot overflow.
            CoderResult result = decoder.decode(bytes, chars, length < BUFFER_SIZE);
            countLines(from, chars.position());
            if (!result.isError()) {
                return chars.flip().hasRemaining();
            }
            if (!encoding.charset().equals(StandardCharsets.UTF_8)) {
                throw new UnreadableTextException(
                        line, "the UTF-16 text is damaged or cut short here; save the file again");
            }
            firstNonUtf8Line = firstNonUtf8Line == 0 ? line : firstNonUtf8Line;
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
            countLines(chars.position() - 1, chars.position());
        }
    }

    private void countLines(int from, int to) throws UnreadableTextException {
        char[] text = chars.array();
        int start = from;
        for (int i = from; i < to; i++) {
            if (text[i] <= '\r' && (text[i] == '\r' || text[i] == '\n')) {
                extendLine(i - start);
                line += text[i] == '\n' && afterCarriageReturn && lineLength == 0 ? 0 : 1;
                afterCarriageReturn = text[i] == '\r';
                lineLength = 0;
                start = i + 1;
            }
        }
        extendLine(to - start);
    }

    private void extendLine(int count) throws UnreadableTextException {
        lineLength += count;
        if (lineLength > MAX_LINE_CHARS) {
            throw new UnreadableTextException(
                    line, "this line is over 100,000 characters long; check that the file is the right one");
        }
    }
}
