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

    /** A port is free for another call at once, so its records must all but touch. */
    private static final long MAX_PORT_GAP_MILLIS = 3000;

    private static final Comparator<Use> IN_ORDER = Comparator.<Use>comparingLong(use -> use.part().answerMillis)
            .thenComparing(use -> !use.isOut)
            .thenComparing(Use::part, Part.IN_ORDER);

    /** In order of time. */
    final List<Use> uses = new ArrayList<>(2);

    private long endMillis;
    private boolean wasAnswered;
    private boolean hasCallingHalf;
    private boolean hasCalledHalf;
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
        if (uses.size() > 1) {
            uses.sort(IN_ORDER);
        }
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

    boolean wasAnswered() {
        return wasAnswered;
    }

    /** For a path through the switch, whether the records of both its ends have come. */
    boolean hasBothHalves() {
        return hasCallingHalf && hasCalledHalf;
    }

    private void add(Use use) {
        hasCallingHalf |= use.isCallingHalf();
        hasCalledHalf |= use.isCalledHalf();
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
        if (gapMillis > (isUnique ? part.role().maxGapMillis() : MAX_PORT_GAP_MILLIS)
                || (!isUnique && !isSameCallOnPort(use, gapMillis))) {
            return false;
        }
        return use.isOut
                ? !isDialedAgainIn(part, gapMillis)
                : firstAsCaller == null || !isOtherCall(firstAsCaller, part);
    }

    /** A port's name says little, so the record must not show another party at the port's far end. */
    private boolean isSameCallOnPort(Use use, long gapMillis) {
        Part first = first().part();
        Part part = use.part();
        if (!use.isOut) {
            return first().isOut
                    ? part.calling == first.called || part.calling == first.calledParty
                    : part.calling == first.calling;
        }
        boolean dialsAgain = first.inKey == part.inKey
                ? part.called != first.called
                : rang(part) || (part.has(PartColumns.GOES_OUTSIDE) && gapMillis > -ROUNDING_MILLIS);
        return wasAnswered && !dialsAgain;
    }

    /** A leg that is already up does not ring, although the telephone that picks it up may. */
    private boolean isDialedAgainIn(Part part, long gapMillis) {
        Part first = first().part();
        if (first.inKey == part.inKey) {
            return isOtherCall(first, part);
        }
        boolean takesOver = part.has(PartColumns.GOES_OUTSIDE)
                ? part.called == first.called && Math.abs(gapMillis) <= ROUNDING_MILLIS
                : first.has(PartColumns.GOES_OUTSIDE) || !first().isOut;
        return wasAnswered && rang(part) && part.has(PartColumns.HAS_CHANNELS) && !takesOver;
    }

    /** Whether two records with one name for the calling leg are plainly of different calls. */
    private static boolean isOtherCall(Part first, Part part) {
        if (part.has(PartColumns.HAS_CHANNELS) && first.callIdHash != part.callIdHash) {
            return true;
        }
        boolean isSamePair = first.outKey == part.outKey && part.outKey != 0 && first.isAnswered();
        return isSamePair && rang(part) && (part.startMillis != first.startMillis || part.called != first.called);
    }

    private static boolean rang(Part part) {
        return !part.isAnswered() || part.answerMillis - part.startMillis > ROUNDING_MILLIS;
    }

    /** Its records, in order of time. */
    List<Part> parts() {
        List<Part> parts = new ArrayList<>(uses.size());
        uses.forEach(use -> parts.add(use.part()));
        return parts;
    }
}
