package tollbook.call;

import java.util.List;

/**
 * What became of a record, in more detail than its exported status and reason. The order is stored: add to the end
 * only.
 */
public enum Outcome {
    RATED(Status.RATED, "", ""),
    DUPLICATE(Status.DUPLICATE, "", ""),
    UNANSWERED(Status.SKIPPED, "unanswered", ""),
    INBOUND(Status.SKIPPED, "inbound", ""),
    INTERNAL(Status.SKIPPED, "internal", ""),
    OTHER_CARRIER(Status.SKIPPED, "other-carrier", ""),

    BAD_TIME("bad-record", "the answer time is not a date and time such as 2026-11-17T10:00:00-05:00"),
    BAD_DURATION("bad-record", "the duration is not a number of seconds with at most three decimals"),
    DURATION_OUT_OF_RANGE("bad-record", "the duration is negative or over seven days"),
    BAD_DIRECTION("bad-record", "the direction is not blank, originating or terminating"),
    BAD_OLI("bad-record", "the originating line digits are not a number from 0 to 99"),
    BAD_QUOTE("bad-record", "a quote is not closed where its field ends"),
    TOO_MANY_FIELDS("bad-record", "the record has more fields than the header"),
    CUT_SHORT("bad-record", "the record is cut short"),
    TOO_LONG("bad-record", "the record is over 32 KiB or 1,024 fields"),

    UNKNOWN_LINE("unknown-line", "the number that pays has no line in service that day"),
    UNKNOWN_CALLING("unknown-number", "the calling number's prefix is not known"),
    UNKNOWN_CALLED("unknown-number", "the called number's prefix is not known"),
    NO_CALLING_CENTER("unknown-number", "the calling number has no rate center"),
    NO_CALLED_CENTER("unknown-number", "the called number has no rate center"),
    UNKNOWN_CARRIER("unknown-carrier", "the carrier code is not known"),
    UNKNOWN_TRUNK("unknown-trunk", "the trunk is not known"),
    NO_TARIFF_VERSION("no-rate", "the tariff has no rates in effect that day"),
    NO_SERVICE_RATE("no-rate", "the tariff does not price this service"),
    NO_LOCAL_RATE("no-rate", "the plan does not price this local call"),
    NO_TOLL_PLAN("no-rate", "the line has no toll plan"),
    NO_TOLL_RATE("no-rate", "the toll plan does not price this destination");

    public static final List<Outcome> ALL = List.of(values());

    private final Status status;
    private final String reason;
    private final String cause;
    private final boolean badRecord;

    Outcome(String reason, String cause) {
        this(Status.SUSPENDED, reason, cause);
    }

    Outcome(Status status, String reason, String cause) {
        this.status = status;
        this.reason = reason;
        this.cause = cause;
        this.badRecord = reason.equals("bad-record");
    }

    public Status status() {
        return status;
    }

    /** The code that exports show. */
    public String reason() {
        return reason;
    }

    /** Why the record was suspended, in words. */
    public String cause() {
        return cause;
    }

    /** A bad record is not understood well enough to be rated, or to be anything's duplicate. */
    public boolean isBadRecord() {
        return badRecord;
    }
}
