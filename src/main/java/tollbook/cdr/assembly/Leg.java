package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;

/** The records that share one key without a break in time: one channel from its start to its end, or one call. */
final class Leg {
    /** Switches round their times to seconds, so records that touch may be this far apart. */
    static final long ROUNDING_MILLIS = 1000;

    private static final Comparator<Use> IN_ORDER = Comparator.<Use>comparingLong(use -> use.part().answerMillis)
            .thenComparing(use -> !use.isOut)
            .thenComparing(Use::part, Part.IN_ORDER);

    /** In order of time. */
    final List<Use> uses = new ArrayList<>(2);

    private long endMillis;
    private boolean wasAnswered;
    private @Nullable Part firstAsCaller;

    /** A record in which the leg is the calling or the called one. */
    record Use(CallGroup.Member member, boolean isOut) {
        Part part() {
            return member.part;
        }

        boolean isCallingHalf() {
            return part().has(isOut ? PartColumns.OUT_IS_CALLING_HALF : PartColumns.IN_IS_CALLING_HALF);
        }

        boolean isCalledHalf() {
            return part().has(isOut ? PartColumns.OUT_IS_CALLED_HALF : PartColumns.IN_IS_CALLED_HALF);
        }
    }

    private Leg() {}

    /** Divides the uses of one key, since a switch uses a channel's name again. */
    static List<Leg> split(List<Use> uses) {
        uses.sort(IN_ORDER);
        List<Leg> legs = new ArrayList<>(1);
        for (Use use : uses) {
            if (legs.isEmpty() || !legs.get(legs.size() - 1).goesOnIn(use)) {
                legs.add(new Leg());
            }
            legs.get(legs.size() - 1).add(use);
        }
        return legs;
    }

    Use first() {
        return uses.get(0);
    }

    long endMillis() {
        return endMillis;
    }

    private void add(Use use) {
        uses.add(use);
        endMillis = Math.max(endMillis, use.part().endMillis());
        wasAnswered |= use.part().isAnswered();
        firstAsCaller = firstAsCaller == null && !use.isOut ? use.part() : firstAsCaller;
    }

    private boolean goesOnIn(Use use) {
        Part part = use.part();
        long gapMillis = part.startMillis - endMillis;
        if (part.role() != PartRole.BRIDGE || use.isCallingHalf() || use.isCalledHalf()) {
            return gapMillis <= part.role().maxGapMillis();
        }
        boolean isUnique = part.has(use.isOut ? PartColumns.OUT_IS_UNIQUE : PartColumns.IN_IS_UNIQUE);
        if (gapMillis > (isUnique ? part.role().maxGapMillis() : ROUNDING_MILLIS)) {
            return false;
        }
        if (use.isOut) {
            return !isDialedAgainIn(part) && (isUnique || wasAnswered);
        }
        return firstAsCaller == null || !(isOtherCaller(firstAsCaller, part) || repeatsPair(firstAsCaller, part));
    }

    /** A leg that is already up does not ring. */
    private boolean isDialedAgainIn(Part part) {
        Part first = first().part();
        if (first.inKey == part.inKey) {
            return isOtherCaller(first, part) || repeatsPair(first, part);
        }
        return wasAnswered && rang(part) && part.has(PartColumns.HAS_CHANNELS);
    }

    private static boolean isOtherCaller(Part first, Part part) {
        return part.has(PartColumns.HAS_CHANNELS) && first.callIdHash != part.callIdHash;
    }

    /** The same two names, in what is plainly another call. */
    private static boolean repeatsPair(Part first, Part part) {
        return first.outKey == part.outKey
                && part.outKey != 0
                && first.isAnswered()
                && rang(part)
                && part.startMillis != first.startMillis;
    }

    private static boolean rang(Part part) {
        return !part.isAnswered() || part.answerMillis - part.startMillis > ROUNDING_MILLIS;
    }

    /** When the leg was first answered. It must have been. */
    long answerMillis() {
        return uses.stream().map(Use::part).filter(Part::isAnswered).findFirst().orElseThrow().answerMillis;
    }

    /** The time that any of its records covers. Time that two records cover counts once, and ringing does not count. */
    long connectedMillis() {
        long total = 0;
        long reached = Long.MIN_VALUE;
        for (Use use : uses) {
            Part part = use.part();
            total += Math.max(0, part.endMillis() - Math.max(reached, part.answerMillis));
            reached = Math.max(reached, part.endMillis());
        }
        return total;
    }
}
