package tollbook.store.segment;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A segment whose run has been stored, so that its calls count.
 *
 * @param dictionaryDigest the digest of the ledger that its indexes refer to
 * @param replaced the rows that later segments hold anew
 */
public record StoredSegment(SegmentRef ref, String dictionaryDigest, RowSet duplicates, List<RowSet> replaced) {
    public BitSet replacedRows() {
        BitSet rows = new BitSet();
        replaced.forEach(set -> rows.or(set.rows()));
        return rows;
    }

    /** The rows that are not billed, and that make no other record a duplicate. */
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
