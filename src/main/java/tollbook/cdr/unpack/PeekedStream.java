package tollbook.cdr.unpack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tollbook.cdr.parse.FormatDetector;
import tollbook.common.input.TextEncoding;

/** A stream whose first bytes have been read ahead, so that its kind can be told before it is read from the start. */
final class PeekedStream {
    private final byte[] head;
    private final InputStream rest;

    private PeekedStream(byte[] head, InputStream rest) {
        this.head = head;
        this.rest = rest;
    }

    static PeekedStream of(InputStream in) throws IOException {
        return new PeekedStream(in.readNBytes(FormatDetector.HEAD_BYTES), in);
    }

    byte[] head() {
        return head;
    }

    TextEncoding encoding() {
        return TextEncoding.detect(head, head.length);
    }

    /** The bytes read ahead as text, with no byte-order mark. */
    String headText() {
        TextEncoding encoding = encoding();
        return new String(head, encoding.bomBytes(), head.length - encoding.bomBytes(), encoding.charset());
    }

    /** The whole stream as text, with no byte-order mark. It can be read only once. */
    Reader text() throws IOException {
        InputStream in = fromStart();
        in.readNBytes(encoding().bomBytes());
        return new InputStreamReader(in, encoding().charset());
    }

    /** Whether these bytes stand at the offset. Each character of {@code magic} stands for one byte. */
    boolean hasMagicAt(int offset, String magic) {
        int end = offset + magic.length();
        return end <= head.length
                && Arrays.equals(head, offset, end, magic.getBytes(StandardCharsets.ISO_8859_1), 0, magic.length());
    }

    /** The whole stream, including the bytes read ahead. It can be read only once. */
    InputStream fromStart() {
        return new SequenceInputStream(new ByteArrayInputStream(head), rest) {
            /** GZIPInputStream reads the next member of a concatenated file only if bytes seem to be available. */
            @Override
            public int available() {
                return 1;
            }
        };
    }
}
