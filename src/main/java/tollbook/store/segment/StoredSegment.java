package tollbook.store.segment;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A segment whose run has been stored, so that its calls count towards bills.
 *
 * @param dictionaryDigest identifies the rating dictionary that gives meaning to the segment's payer and meter indexes
 * @param duplicates the rows that repeat an earlier record
 * @param replaced the rows that later runs have replaced, one set for each such run
 */
public record StoredSegment(SegmentRef ref, String dictionaryDigest, RowSet duplicates, List<RowSet> replaced) {
    public BitSet replacedRows() {
        BitSet rows = new BitSet();
        replaced.forEach(set -> rows.or(set.rows()));
        return rows;
    }

    /**
     * The rows that do not count: duplicates and replaced rows. They are not billed, and a later record that equals one
     * of them is not thereby a duplicate.
     */
    public BitSet excludedRows() {
        BitSet rows = replacedRows();
        rows.or(duplicates.rows());
        return rows;
    }

    public StoredSegment withReplacedRows(RowSet rows) {
        return new StoredSegment(
                ref,
                dictionaryDigest,
                duplicates,
                Stream.concat(replaced.stream(), Stream.of(rows)).toList());
    }
}
