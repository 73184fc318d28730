package tollbook.operations.search;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/**
 * The filters of a search for stored records. A filter that is null or empty matches every record.
 *
 * @param item the billed telephone number, or the trunk of an access call
 * @param code an invoice line's code, such as {@code toll}, to find the calls behind that line
 * @param cause a cause of suspense, such as {@code prefix:304-999}; see {@link SuspenseSelection}
 * @param fileId the id of the file that the records were read from, or {@link #ANY_FILE}
 */
public record CallQuery(
        @Nullable YearMonth period,
        String callId,
        String account,
        String item,
        String code,
        String jurisdiction,
        String cause,
        long fileId) {
    public static final long ANY_FILE = 0;

    /** Matches the suspended records that have this cause. */
    public static CallQuery ofCause(String cause) {
        return new CallQuery(null, "", "", "", "", "", cause, ANY_FILE);
    }

    /** Returns the segments that may hold a match, as far as the database alone can tell. */
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        List<LocatedSegment> segments =
                filtersByCause() ? suspenseSelection().candidateSegments(stored) : stored.segments(period);
        return segments.stream()
                .filter(segment -> fileId == ANY_FILE || segment.file().id() == fileId)
                .toList();
    }

    boolean filtersByCause() {
        return !cause.isEmpty();
    }

    boolean filtersByPayer() {
        return !account.isEmpty() || !item.isEmpty();
    }

    SuspenseSelection suspenseSelection() {
        return new SuspenseSelection(period, cause, "", "").requireKnownCause();
    }
}
