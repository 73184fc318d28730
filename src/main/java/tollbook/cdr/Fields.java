package tollbook.cdr;

import org.jspecify.annotations.Nullable;
import tollbook.call.Outcome;

/** The fields of one record, as ranges of {@link #bytes}. Filled again for each record. */
final class Fields {
    static final int MOST = 1024;
    /** The index of a field that is always empty, for a column that the file lacks. */
    static final int ABSENT = MOST;

    final byte[] bytes;
    final int[] starts = new int[MOST + 1];
    final int[] ends = new int[MOST + 1];
    int count;
    /** What is wrong with the record's structure, if anything. The fields before the fault are still good. */
    @Nullable
    Outcome damage;

    Fields(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Drops the spaces and control characters around a field, among them the carriage return of CRLF. */
    void trim(int field) {
        int start = starts[field];
        int end = ends[field];
        while (start < end && isSpace(bytes[start])) {
            start++;
        }
        while (start < end && isSpace(bytes[end - 1])) {
            end--;
        }
        starts[field] = start;
        ends[field] = end;
    }

    boolean isBlank(int field) {
        trim(field);
        return starts[field] == ends[field];
    }

    /** Whether every field from this one on is blank. */
    boolean isBlankFrom(int first) {
        for (int field = first; field < count; field++) {
            if (!isBlank(field)) {
                return false;
            }
        }
        return true;
    }

    /** Makes the fields that a short record lacks read as empty. */
    void padTo(int width) {
        for (int field = count; field < width; field++) {
            starts[field] = 0;
            ends[field] = 0;
        }
    }

    static boolean isSpace(byte character) {
        return (character & 0xFF) <= ' ';
    }
}
