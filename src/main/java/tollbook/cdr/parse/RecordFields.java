package tollbook.cdr.parse;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;

/** The fields of one record, as ranges of the window's bytes. One instance is reused for every record. */
final class RecordFields {
    static final int MAX_FIELDS = 1024;

    final int[] starts = new int[MAX_FIELDS];
    final int[] ends = new int[MAX_FIELDS];
    int count;

    /** The fault in the record's structure, or null. The fields before the fault can still be used. */
    @Nullable
    Outcome damage;

    /** Adds a field, or notes that there are too many. */
    void add(int start, int end) {
        if (count == MAX_FIELDS) {
            damage = Outcome.TOO_LONG;
        } else {
            starts[count] = start;
            ends[count++] = end;
        }
    }

    /** Where a field starts. A field that the record lacks is treated as empty. */
    int start(int field) {
        return field >= 0 && field < count ? starts[field] : 0;
    }

    int end(int field) {
        return field >= 0 && field < count ? ends[field] : 0;
    }

    /** Whether the field at index {@code first} and all later fields are blank. */
    boolean isBlankFrom(int first, byte[] bytes) {
        for (int field = first; field < count; field++) {
            if (ColumnCells.skipSpace(bytes, starts[field], ends[field]) < ends[field]) {
                return false;
            }
        }
        return true;
    }
}
