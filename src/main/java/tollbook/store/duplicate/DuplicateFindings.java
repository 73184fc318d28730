package tollbook.store.duplicate;

import java.util.Map;
import java.util.function.LongFunction;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;

/**
 * Encodes what a worker found in one range of buckets, so that the database can hand it to the manager.
 *
 * <p>For each segment with a finding, the bytes hold the segment's id, its new duplicates, the rows that became or
 * stopped being conflicting copies, and the change in the count of each outcome.
 */
public final class DuplicateFindings {
    private DuplicateFindings() {}

    /** Encodes the findings in checked segments, which are given by their ids. */
    public static byte[] encode(Map<Long, SegmentKeys> checked) {
        ByteSink out = new ByteSink(64);
        checked.forEach((id, segment) -> {
            if (segment.hasFindings()) {
                segment.writeFindings(out.putLong(id));
            }
        });
        return out.toArray();
    }

    /** Marks the findings in the segments. Apply each range only once, or its duplicates are counted twice. */
    public static void apply(byte[] findings, LongFunction<SegmentKeys> segmentById) {
        ByteSource in = new ByteSource(findings);
        while (in.skip(0) < findings.length) {
            segmentById.apply(in.readLong()).readFindings(in);
        }
    }
}
