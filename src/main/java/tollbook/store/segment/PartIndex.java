package tollbook.store.segment;

import java.util.List;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.time.Days;

/**
 * Where a segment keeps its {@link tollbook.cdr.call.PartColumns}. The keys have sections of their own, because the search for a call's
 * records reads the keys of many segments and the facts of few.
 *
 * @param firstMinute the earliest minute since 1970 in which another record of one of these calls could lie
 * @param keys a section for each block, which is empty if the block has no parts; no sections if no block has any
 */
public record PartIndex(
        int firstMinute, int lastMinute, List<SegmentFooter.Section> keys, List<SegmentFooter.Section> facts) {
    static final PartIndex NONE = new PartIndex(Integer.MAX_VALUE, -1, List.of(), List.of());

    public static int minuteOf(long epochMillis) {
        return (int) (epochMillis / Days.MILLIS_PER_MINUTE);
    }

    public boolean hasParts(int block) {
        return !keys.isEmpty() && keys.get(block).length() > 0;
    }

    void write(ByteSink out) {
        out.putInt(firstMinute).putInt(lastMinute);
        out.putList(keys, section -> section.write(out));
        out.putList(facts, section -> section.write(out));
    }

    static PartIndex read(ByteSource in) {
        return new PartIndex(
                in.readInt(),
                in.readInt(),
                in.readList(() -> SegmentFooter.Section.read(in)),
                in.readList(() -> SegmentFooter.Section.read(in)));
    }
}
