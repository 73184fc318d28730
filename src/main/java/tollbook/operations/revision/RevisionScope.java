package tollbook.operations.revision;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import tollbook.cdr.call.CallBlock;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.JobRequest;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** Chooses the stored records that a revision rates again. Threads may share a scope. */
public interface RevisionScope {
    /** What rating a stored record again gave: one row of a rated block. */
    record NewResult(CallBlock calls, RatedBlock rated, int row, RatingDictionary dictionary) {
        /** The account that would pay, or "" if the record would not be rated. */
        public String account() {
            return RatingDecision.isRated(rated.decision[row]) ? dictionary.accountOf(rated, row) : "";
        }
    }

    /** The scope of a recycle, a write-off or a rerate. */
    static RevisionScope of(JobRequest request) {
        return new RequestScope(request);
    }

    /** The segments that may hold chosen records. It is called before {@link #forEachRow}. */
    List<LocatedSegment> candidateSegments(StoredCalls stored);

    /**
     * Visits the chosen rows of a block, in rising order. A duplicate or a replaced row that is chosen is brought back:
     * it is stored again whatever its result, and so compared afresh with the other records of its call.
     */
    void forEachRow(StoredBlock block, IntConsumer visitor);

    /** Whether a result that differs from the stored one may replace it. */
    boolean accepts(StoredBlock block, int row, NewResult result);

    /** The files whose records all go, with no new result. Their segments must be among the candidates. */
    default Set<Long> withdrawnFileIds() {
        return Set.of();
    }

    /** Whether the chosen records are written off, and not rated. */
    default boolean isWriteOff() {
        return false;
    }

    /** Whether {@link #amend} gives each chosen record new fields. If not, a suspended record is parsed again. */
    default boolean amends() {
        return false;
    }

    /** Changes the copy of a chosen record before it is rated. */
    default void amend(StoredBlock block, int row, CallBlock copies, int copyRow) {}
}
