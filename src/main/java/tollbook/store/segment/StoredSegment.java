package tollbook.store.segment;

import java.util.BitSet;
import java.util.List;

/**
 * A segment whose run has been stored, so that its calls count towards bills.
 *
 * @param dictionaryDigest identifies the rating dictionary that gives meaning to the segment's payer and meter indexes
 * @param duplicates the rows that repeat another record, or are the cut-off start of one
 * @param conflicts the rated rows that are suspended, because a copy with another payer is billed
 * @param replaced the rows that later runs have replaced, one set for each such run
 */
public record StoredSegment(
        SegmentRef ref, String dictionaryDigest, RowSet duplicates, RowSet conflicts, List<RowSet> replaced) {
    /** A segment with no conflicting copies. */
    public StoredSegment(SegmentRef ref, String dictionaryDigest, RowSet duplicates, List<RowSet> replaced) {
        this(ref, dictionaryDigest, duplicates, RowSet.NONE, replaced);
    }

    public BitSet replacedRows() {
        BitSet rows = new BitSet();
        replaced.forEach(set -> rows.or(set.rows()));
        return rows;
    }

    /** The rows whose charges are not billed: duplicates, conflicting copies and replaced rows. */
    public BitSet excludedRows() {
        BitSet rows = replacedRows();
        rows.or(duplicates.rows());
        rows.or(conflicts.rows());
        return rows;
    }
}
