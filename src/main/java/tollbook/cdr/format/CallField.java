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
    /** The channel or trunk group on which the call reached the switch. */
    IN_CHANNEL,
    OUT_CHANNEL;

    /** The field's key in a format's YAML file, such as {@code answer_time}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
