package tollbook.store.history;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.segment.StoredSegment;

/**
 * A stored segment, and its place in its file.
 *
 * @param firstRecord the number of its first record, unless it is a revision, whose rows each know their own
 */
public record LocatedSegment(
        ListedSegment listed, StoredSegment stored, SourceFile file, long firstRecord, long firstLine) {
    /** Any piece may hold the period null. */
    public boolean mayHold(@Nullable YearMonth period) {
        return period == null || listed.periods().contains(Days.monthOf(period));
    }
}
