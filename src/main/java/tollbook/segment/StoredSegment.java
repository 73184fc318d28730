package tollbook.segment;

/**
 * A segment whose run has been stored, so that its calls count.
 *
 * @param ledger the digest of the ledger that its indexes refer to
 */
public record StoredSegment(SegmentRef ref, String ledger, DuplicateRows duplicates) {}
