package tollbook.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import tollbook.support.Bytes;

/**
 * Finds the records of a BAF file, and writes a line of CSV for each. Bytes that are no record get a line too, up to
 * the next place where a record starts, so that damage is seen and costs only itself. For one file.
 */
final class BafFile {
    private static final int AMADNS_HEADER_BYTES = 28;
    private static final int WORD_BYTES = 4;
    private static final int SHORTEST_RECORD_BYTES = 10;
    private static final int LONGEST_RECORD_BYTES = 4096;
    private static final byte GOOD = (byte) 0xAA;
    private static final byte IN_ERROR = (byte) 0xAB;

    private final InputStream in;
    private final int referenceYear;
    private final byte[] bytes = new byte[16 * LONGEST_RECORD_BYTES];
    private int at;
    private int end;

    BafFile(InputStream in, int referenceYear) {
        this.in = in;
        this.referenceYear = referenceYear;
    }

    static boolean isAtStartOf(byte[] head) {
        int start = headerBytes(head, head.length);
        return lengthAt(head, start, head.length) > 0 || isBlockWord(head, start, head.length);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(Bytes.utf8(BafRecord.HEADER));
        fill();
        at = headerBytes(bytes, end);
        for (; at < end; fill()) {
            int length = lengthAt(bytes, at, end);
            if (length > end - at && isWhole(end - at)) {
                // The switch is still writing it. Once the file has grown, this text is the start of the whole line.
                out.write(Bytes.utf8(BafRecord.hex(bytes, at, end)));
                return;
            }
            if (length > 0 && length <= end - at && isWhole(length)) {
                out.write(
                        Bytes.utf8(new BafRecord(Arrays.copyOfRange(bytes, at, at + length), referenceYear).toLine()));
                at += length;
            } else if (isBlockWord(bytes, at, end)) {
                at += WORD_BYTES;
            } else if (bytes[at] == GOOD || (bytes[at] == 0 && !mayStartRecord())) {
                at++;
            } else {
                writeDamage(out);
            }
        }
    }

    /** A length that was damaged into a greater one would swallow the next records. */
    private boolean isWhole(int length) {
        return nextRecord(at + 1, at + length) == at + length;
    }

    /** Zeros fill blocks, but one also starts the length of most records. */
    private boolean mayStartRecord() {
        return at + 1 < end
                && bytes[at + 1] != 0
                && lengthAt(bytes, at + 1, end) == 0
                && !isBlockWord(bytes, at + 1, end);
    }

    private void writeDamage(OutputStream out) throws IOException {
        int next = nextRecord(at + 1, Math.min(end, at + LONGEST_RECORD_BYTES));
        boolean mayBeStart = next == end && end - at < SHORTEST_RECORD_BYTES;
        out.write(Bytes.utf8(BafRecord.hex(bytes, at, next) + (mayBeStart ? "" : BafRecord.AFTER_DAMAGE)));
        at = next;
    }

    private int nextRecord(int from, int limit) {
        int next = from;
        while (next < limit && lengthAt(bytes, next, end) == 0) {
            next++;
        }
        return next;
    }

    /** Keeps at least two of the longest records in hand, until the file ends. */
    private void fill() throws IOException {
        if (end - at < 2 * LONGEST_RECORD_BYTES) {
            System.arraycopy(bytes, at, bytes, 0, end - at);
            end -= at;
            at = 0;
            end += in.readNBytes(bytes, end, bytes.length - end);
        }
    }

    private static int headerBytes(byte[] bytes, int end) {
        return end >= AMADNS_HEADER_BYTES && bytes[0] == AMADNS_HEADER_BYTES ? AMADNS_HEADER_BYTES : 0;
    }

    /** The length of the record that starts here with a descriptor word, an identifier and a structure code; else 0. */
    private static int lengthAt(byte[] bytes, int at, int end) {
        if (end - at < 8
                || (bytes[at + 4] != GOOD && bytes[at + 4] != IN_ERROR)
                || (bytes[at + 7] & 0x0F) != 0x0C
                || (bytes[at + 5] & 0xB0) != 0) {
            return 0;
        }
        int length = (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
        return length >= SHORTEST_RECORD_BYTES && length <= LONGEST_RECORD_BYTES ? length : 0;
    }

    /** In a DIRP file, each block of records has a descriptor word of its own. */
    private static boolean isBlockWord(byte[] bytes, int at, int end) {
        int first = lengthAt(bytes, at + WORD_BYTES, end);
        return first > 0
                && ((bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF)) >= first + WORD_BYTES
                && bytes[at + 2] == 0
                && bytes[at + 3] == 0;
    }
}
