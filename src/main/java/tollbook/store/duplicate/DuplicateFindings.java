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
 * The duplicates of one range of buckets, as bytes that can be stored. For each segment that has any: its id, their
 * rows, and how they change the count of each outcome.
 */
public final class DuplicateFindings {
    private DuplicateFindings() {}

    /** Takes checked segments by their ids. */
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

    /** Marks the duplicates in the segments, which must not have those of the same range already. */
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
