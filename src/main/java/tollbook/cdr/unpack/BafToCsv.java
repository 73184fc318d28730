package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import tollbook.common.Bytes;

/**
 * Finds the records of a BAF file, and writes a line of CSV for each. Bytes that are no record get a line too, up to
 * the next place where a record starts, so that damage is seen and costs only itself. For one file.
 */
final class BafToCsv {
    private static final int AMADNS_HEADER_BYTES = 28;
    private static final int DESCRIPTOR_WORD_BYTES = 4;
    private static final int MIN_RECORD_BYTES = 10;
    private static final int MAX_RECORD_BYTES = 4096;
    private static final byte GOOD_RECORD_ID = (byte) 0xAA;
    private static final byte ERROR_RECORD_ID = (byte) 0xAB;

    private final InputStream in;
    private final int referenceYear;
    private final byte[] bytes = new byte[16 * MAX_RECORD_BYTES];
    private int at;
    private int end;

    BafToCsv(InputStream in, int referenceYear) {
        this.in = in;
        this.referenceYear = referenceYear;
    }

    static boolean looksLikeBaf(byte[] head) {
        int start = headerBytes(head, head.length);
        return recordLengthAt(head, start, head.length) > 0 || isBlockDescriptor(head, start, head.length);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(Bytes.utf8(BafRecord.HEADER));
        fill();
        at = headerBytes(bytes, end);
        for (; at < end; fill()) {
            int length = recordLengthAt(bytes, at, end);
            if (length > end - at && holdsNoOtherRecord(end - at)) {
                // The switch is still writing it. Once the file has grown, this text is the start of the whole line.
                out.write(Bytes.utf8(BafRecord.hex(bytes, at, end)));
                return;
            }
            if (length > 0 && length <= end - at && holdsNoOtherRecord(length)) {
                out.write(Bytes.utf8(
                        new BafRecord(Arrays.copyOfRange(bytes, at, at + length), referenceYear).toCsvLine()));
                at += length;
            } else if (isBlockDescriptor(bytes, at, end)) {
                at += DESCRIPTOR_WORD_BYTES;
            } else if (bytes[at] == GOOD_RECORD_ID || (bytes[at] == 0 && !mayStartRecord())) {
                at++;
            } else {
                writeDamage(out);
            }
        }
    }

    /** A length that was damaged into a greater one would swallow the next records. */
    private boolean holdsNoOtherRecord(int length) {
        return nextRecord(at + 1, at + length) == at + length;
    }

    /** Zeros fill blocks, but one also starts the length of most records. */
    private boolean mayStartRecord() {
        return at + 1 < end
                && bytes[at + 1] != 0
                && recordLengthAt(bytes, at + 1, end) == 0
                && !isBlockDescriptor(bytes, at + 1, end);
    }

    private void writeDamage(OutputStream out) throws IOException {
        int next = nextRecord(at + 1, Math.min(end, at + MAX_RECORD_BYTES));
        boolean mayBeStart = next == end && end - at < MIN_RECORD_BYTES;
        out.write(Bytes.utf8(BafRecord.hex(bytes, at, next) + (mayBeStart ? "" : BafRecord.DAMAGED_LINE_SUFFIX)));
        at = next;
    }

    private int nextRecord(int from, int limit) {
        int next = from;
        while (next < limit && recordLengthAt(bytes, next, end) == 0) {
            next++;
        }
        return next;
    }

    /** Keeps at least two of the longest records in hand, until the file ends. */
    private void fill() throws IOException {
        if (end - at < 2 * MAX_RECORD_BYTES) {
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
    private static int recordLengthAt(byte[] bytes, int at, int end) {
        if (end - at < 8
                || (bytes[at + 4] != GOOD_RECORD_ID && bytes[at + 4] != ERROR_RECORD_ID)
                || (bytes[at + 7] & 0x0F) != 0x0C
                || (bytes[at + 5] & 0xB0) != 0) {
            return 0;
        }
        int length = (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
        return length >= MIN_RECORD_BYTES && length <= MAX_RECORD_BYTES ? length : 0;
    }

    /** In a DIRP file, each block of records has a descriptor word of its own. */
    private static boolean isBlockDescriptor(byte[] bytes, int at, int end) {
        int first = recordLengthAt(bytes, at + DESCRIPTOR_WORD_BYTES, end);
        return first > 0
                && ((bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF)) >= first + DESCRIPTOR_WORD_BYTES
                && bytes[at + 2] == 0
                && bytes[at + 3] == 0;
    }
}
