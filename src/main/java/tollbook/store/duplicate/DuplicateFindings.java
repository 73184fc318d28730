package tollbook.store.duplicate;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.store.segment.RowSet;

/**
 * Encodes the duplicates that a worker found in one range of buckets, so that the database can hand them to the
 * manager.
 *
 * <p>For each segment that has duplicates, the bytes hold the segment's id, its duplicate rows, and the change in the
 * count of each outcome.
 */
public final class DuplicateFindings {
    private DuplicateFindings() {}

    /** Encodes the duplicates of checked segments, which are given by their ids. */
    public static byte[] encode(Map<Long, SegmentKeys> checked) {
        ByteSink out = new ByteSink(64);
        checked.forEach((id, segment) -> {
            if (segment.hasDuplicates()) {
                byte[] rows = segment.duplicates().toBytes();
                out.putLong(id).putInt(rows.length).put(rows).putInt(Outcome.ALL.size());
                for (Outcome outcome : Outcome.ALL) {
                    out.putLong(segment.tally().count(outcome)
                            - segment.summary().tally().count(outcome));
                }
            }
        });
        return out.toArray();
    }

    /**
     * Marks the encoded duplicates in the segments. Apply each range only once, or its duplicates are counted twice.
     */
    public static void apply(byte[] findings, Map<Long, SegmentKeys> segments) {
        ByteSource in = new ByteSource(findings);
        while (in.skip(0) < findings.length) {
            SegmentKeys segment = Objects.requireNonNull(segments.get(in.readLong()));
            int length = in.readInt();
            int from = in.skip(length);
            OutcomeTally change = new OutcomeTally();
            for (Outcome outcome : Outcome.ALL.subList(0, in.readInt())) {
                change.add(outcome, in.readLong());
            }
            segment.markDuplicates(new RowSet(Arrays.copyOfRange(findings, from, from + length)), change);
        }
    }
}
