package tollbook.store.history;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.segment.StoredSegment;

/**
 * A stored segment, with the switch file that it came from and its position in that file.
 *
 * @param firstRecord the number of the segment's first record in the file, from 1; not used for a revision, which
 *     stores a number with each row
 * @param firstLine likewise the number of its first line
 */
public record LocatedSegment(
        ListedSegment listed, StoredSegment stored, SourceFile file, long firstRecord, long firstLine) {
    /** Whether the segment may have records of the period. Null stands for any period. */
    public boolean mayHold(@Nullable YearMonth period) {
        return period == null || listed.periods().contains(Days.epochMonthOf(period));
    }
}
