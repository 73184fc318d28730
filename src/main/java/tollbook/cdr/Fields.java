package tollbook.cdr;

import org.jspecify.annotations.Nullable;
import tollbook.call.Outcome;

/** The fields of one record, as ranges of the window's bytes. Filled again for each record. */
final class Fields {
    static final int MOST = 1024;

    final int[] starts = new int[MOST];
    final int[] ends = new int[MOST];
    int count;

    /** What is wrong with the record's structure, if anything. The fields before the fault are still good. */
    @Nullable
    Outcome damage;

    /** Adds a field, or notes that there are too many. */
    void add(int start, int end) {
        if (count == MOST) {
            damage = Outcome.TOO_LONG;
        } else {
            starts[count] = start;
            ends[count++] = end;
        }
    }

    /** Where a field starts. One that the record lacks is empty. */
    int start(int field) {
        return field >= 0 && field < count ? starts[field] : 0;
    }

    int end(int field) {
        return field >= 0 && field < count ? ends[field] : 0;
    }

    /** Whether every field from this one on is blank. */
    boolean isBlankFrom(int first, byte[] bytes) {
        for (int field = first; field < count; field++) {
            if (Cells.skipSpace(bytes, starts[field], ends[field]) < ends[field]) {
                return false;
            }
        }
        return true;
    }
}
