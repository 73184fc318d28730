package tollbook.cdr.call;

import java.util.List;

/**
 * What a record is to its call, in a format whose calls may take several records. A format gives it as {@code part}.
 * Ordinals are stored, so add new constants only at the end.
 */
public enum PartRole {
    /** The record is a whole call, and no other record adds to it. */
    NONE(0),
    /** The time for which two legs were connected. A leg that is transferred is in several such records. */
    BRIDGE(120),
    /** The record of one leg, which may name the leg that it was connected to. */
    LEG(120),
    /** The same for a leg that the switch dialed. It is not a call without the caller's leg. */
    DIALED_LEG(120),
    /** The answer, such as a SIP INVITE. It has the numbers. */
    START(PartRole.WEEK_SECONDS),
    /** The release, such as a SIP BYE. It has only a time. */
    STOP(PartRole.WEEK_SECONDS),
    /** A release that also has the call's length, such as a RADIUS Stop. It needs no start, and may be sent twice. */
    SUMMARY(PartRole.WEEK_SECONDS),
    /** The first stretch of a long call. */
    FIRST(PartRole.WEEK_SECONDS),
    /** A later stretch of a long call. */
    NEXT(PartRole.WEEK_SECONDS);

    public static final List<PartRole> ALL = List.of(values());

    private static final int WEEK_SECONDS = 7 * 24 * 3600;

    private final int maxGapSeconds;

    PartRole(int maxGapSeconds) {
        this.maxGapSeconds = maxGapSeconds;
    }

    /** The longest time between two records of one call. Switches use their keys again, so a key alone is not enough. */
    public long maxGapMillis() {
        return maxGapSeconds * 1000L;
    }

    /** Whether the record is a moment, with no length of its own. */
    public boolean isMoment() {
        return this == START || this == STOP;
    }

    /** Whether the record is of one leg. */
    public boolean isLeg() {
        return this == LEG || this == DIALED_LEG;
    }

    /** Whether the record cannot be billed until another record of its call has come. */
    public boolean needsPartner() {
        return isMoment() || this == FIRST || this == NEXT || this == DIALED_LEG;
    }
}
