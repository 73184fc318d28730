package tollbook.cdr.unpack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tollbook.cdr.parse.FormatDetector;

/** A stream whose first bytes have been looked at. */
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

    /** Takes one character for each byte. */
    boolean hasMagicAt(int offset, String mark) {
        int end = offset + mark.length();
        return end <= head.length
                && Arrays.equals(head, offset, end, mark.getBytes(StandardCharsets.ISO_8859_1), 0, mark.length());
    }

    /** The stream from its start. It can be read once. */
    InputStream fromStart() {
        return new SequenceInputStream(new ByteArrayInputStream(head), rest) {
            /** GZIPInputStream looks for a further member only if it is told that more may come. */
            @Override
            public int available() {
                return 1;
            }
        };
    }
}
