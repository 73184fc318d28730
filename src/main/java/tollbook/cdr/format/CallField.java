package tollbook.cdr.format;

import java.util.Locale;

/** The facts about a call that Tollbook can take from a record. A format maps each to the switch's columns. */
public enum CallField {
    CALL_ID,
    ANSWER_TIME,
    /** When dialing or ringing began. It dates a call that has no answer time. */
    START_TIME,
    /** The time from the start to the answer. */
    ANSWER_DELAY,
    END_TIME,
    DURATION,
    CALLING,
    CALLED,
    SERVICE,
    BILLED,
    /** Originating line information: two digits for the kind of calling line, such as 27 for a payphone. */
    OLI,
    DIRECTION,
    /** The carrier identification code of an access record. */
    CIC,
    TRUNK,
    /** The location routing number of a called number that has been ported. */
    LRN,
    ACCOUNT_CODE,
    /** The carrier that carried the call for us, as suppliers.csv names it. */
    SUPPLIER,
    /** The channel or trunk group on which the call reached the switch. */
    IN_CHANNEL,
    OUT_CHANNEL,
    /** The id of the calling leg, if that is not the channel's name. For a record of one leg, that leg's own id. */
    IN_LEG,
    /** The id of the called leg. For a record of one leg, the id of the other leg. */
    OUT_LEG,
    /** What the switch was told to dial, such as {@code PJSIP/17035550118@carrier,60}. */
    DIAL_STRING,
    /** The last telephone that forwarded the call. */
    FORWARDED_BY,
    /** The called number as the switch routed it, which may show that it is international. */
    ROUTED,
    /** The time from the start to the end, ringing included. */
    TOTAL_DURATION,
    /** The time from the end of the call to the {@link #END_TIME} that the record shows. */
    REPORT_DELAY,
    /** What the caller dialed, if {@link #CALLED} is what the switch translated that to. */
    DIALED;

    /** Whether a file may lack the field, whatever its format lists as optional. */
    boolean isAlwaysOptional() {
        return this == IN_LEG
                || this == OUT_LEG
                || this == DIAL_STRING
                || this == FORWARDED_BY
                || this == ROUTED
                || this == DIALED
                || this == REPORT_DELAY;
    }

    /** The field's key in a format's YAML file, such as {@code answer_time}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
