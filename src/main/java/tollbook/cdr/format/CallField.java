package tollbook.cdr.format;

import java.util.Locale;

/** What a record can say about a call. A format tells where its records keep each. */
public enum CallField {
    CALL_ID,
    ANSWER_TIME,
    START_TIME,
    ANSWER_DELAY,
    END_TIME,
    DURATION,
    CALLING,
    CALLED,
    SERVICE,
    BILLED,
    OLI,
    DIRECTION,
    CIC,
    TRUNK,
    LRN,
    ACCOUNT_CODE,
    IN_CHANNEL,
    OUT_CHANNEL;

    /** Its name in a format's file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
