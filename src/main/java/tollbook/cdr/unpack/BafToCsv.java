package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import tollbook.common.Bytes;

/**
 * Converts one file in Bellcore AMA Format (BAF) to CSV, with a line for each record.
 *
 * <p>A record starts with a four-byte descriptor word, whose first two bytes are the record's length, and an identifier
 * byte. The file may also have an AMADNS header, block descriptor words and filler, which are skipped. Any other bytes,
 * up to the next record, become a line marked as an error. Damage is thus seen in suspense, and the records after it
 * are still read.
 */
final class BafToCsv {
    static final byte GOOD_RECORD_ID = (byte) 0xAA;

    private static final int AMADNS_HEADER_BYTES = 28;
    private static final int DESCRIPTOR_WORD_BYTES = 4;
    private static final int MIN_RECORD_BYTES = 10;
    private static final int MAX_RECORD_BYTES = 4096;
    private static final byte ERROR_RECORD_ID = (byte) 0xAB;

    private final InputStream in;
    /** The year in which the file last changed, from which the records' one-digit years are completed. */
    private final int referenceYear;

    /** Whether the format joins the parts of a long call, and so needs to be told of them. */
    private final boolean marksParts;

    private final byte[] bytes = new byte[16 * MAX_RECORD_BYTES];
    private int at;
    private int end;

    BafToCsv(InputStream in, int referenceYear, boolean marksParts) {
        this.marksParts = marksParts;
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
                // The switch is still writing this record. Write its hex with no line end, which is how its full line
                // will start once the file has grown.
                out.write(Bytes.utf8(BafRecord.hex(bytes, at, end)));
                return;
            }
            if (length > 0 && length <= end - at && holdsNoOtherRecord(length)) {
                out.write(Bytes.utf8(new BafRecord(Arrays.copyOfRange(bytes, at, at + length), referenceYear)
                        .toCsvLine(marksParts)));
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

    /** Guards against a damaged length field, which could make one record swallow the next ones. */
    private boolean holdsNoOtherRecord(int length) {
        return nextRecord(at + 1, at + length) == at + length;
    }

    /** Whether the zero at the current position may be the high byte of a damaged record's length, and not filler. */
    private boolean mayStartRecord() {
        return at + 1 < end
                && bytes[at + 1] != 0
                && recordLengthAt(bytes, at + 1, end) == 0
                && !isBlockDescriptor(bytes, at + 1, end);
    }

    private void writeDamage(OutputStream out) throws IOException {
        int next = nextRecord(at + 1, Math.min(end, at + MAX_RECORD_BYTES));
        // A few bytes at the end of the file may be the start of a record, so their line is left unfinished.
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

    /** Refills the buffer so that it holds at least twice the longest record, unless the file ends first. */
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

    /**
     * The length of the record at this position, or 0 unless a descriptor word, an identifier and a structure code are
     * there.
     */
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

    /** Whether this is the descriptor word of a block of records, as in files from a DMS switch's DIRP recorder. */
    private static boolean isBlockDescriptor(byte[] bytes, int at, int end) {
        int first = recordLengthAt(bytes, at + DESCRIPTOR_WORD_BYTES, end);
        return first > 0
                && ((bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF)) >= first + DESCRIPTOR_WORD_BYTES
                && bytes[at + 2] == 0
                && bytes[at + 3] == 0;
    }
}
