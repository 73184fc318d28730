package tollbook.cdr.call;

import java.util.List;

/**
 * What became of a record, in more detail than the status and reason that exports show. Names and ordinals are stored:
 * never rename a constant, and add new ones only at the end.
 */
public enum Outcome {
    RATED(RecordStatus.RATED, "", ""),
    DUPLICATE(RecordStatus.DUPLICATE, "", ""),
    UNANSWERED(RecordStatus.SKIPPED, "unanswered", ""),
    INBOUND(RecordStatus.SKIPPED, "inbound", ""),
    INTERNAL(RecordStatus.SKIPPED, "internal", ""),
    OTHER_CARRIER(RecordStatus.SKIPPED, "other-carrier", ""),

    BAD_TIME("bad-record", "the answer time is not a date and time such as 2026-11-17T10:00:00-05:00"),
    BAD_DURATION(
            "bad-record", "the duration is not a number of seconds with at most three decimals and no doubtful comma"),
    DURATION_OUT_OF_RANGE("bad-record", "the duration is negative or over seven days"),
    BAD_DIRECTION("bad-record", "the direction is not blank, originating or terminating"),
    BAD_OLI("bad-record", "the originating line digits are not a number from 0 to 99"),
    BAD_QUOTE("bad-record", "a quote is not closed where its field ends"),
    TOO_MANY_FIELDS("bad-record", "the record has more fields than its header or format"),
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
    NO_TOLL_RATE("no-rate", "the toll plan does not price this destination"),
    NOT_A_CALL(RecordStatus.SKIPPED, "not-a-call", ""),
    UNKNOWN_KIND("bad-record", "the record is of no kind that its format describes"),
    MARKED_DAMAGED("bad-record", "the switch marked the record as being in error"),
    DAMAGED_NUMBER("bad-record", "a number was rounded to scientific notation, as a spreadsheet does"),
    IMPLAUSIBLE_DURATION("bad-record", "the duration is over the plausible limit"),
    UNFINISHED("bad-record", "the last line is cut short, and may still be being written"),
    /** An operator wrote off a suspended call. */
    WRITTEN_OFF(RecordStatus.SKIPPED, "written-off", "it was written off"),
    /** An operator wrote off a record that could not be read as a call. */
    WRITTEN_OFF_UNREAD(RecordStatus.SKIPPED, "written-off", "it was written off"),
    /** An operator wrote off a record of which only the start was kept. */
    WRITTEN_OFF_PARTIAL(RecordStatus.SKIPPED, "written-off", "it was written off"),
    TOO_OLD("too-old", "the call detail of its period has been purged, so it may have been billed already"),
    /** Rating never gives this outcome. Like {@link #DUPLICATE}, it comes from comparing records. */
    CONFLICTING_COPY("conflicting-copy", "another record of this call is billed, and differs in who pays or how"),
    GARBLED("bad-record", "the record is damaged or ambiguous; its text starts with its line number and the fault"),
    /** This outcome and the next four come from call assembly. Here another record of the call is the one rated. */
    JOINED(RecordStatus.SKIPPED, "joined", ""),
    AWAITING_PART("incomplete", "another record of this call has not come"),
    UNCLEAR_PARTS("unclear-call", "the records of this call do not show who pays for which part of it"),
    TOO_MANY_PARTS("unclear-call", "over 10,000 records seem to be of this one call"),
    LOOK_ALIKE("unclear-call", "another call has the same numbers and times, as when a call passes a loopback channel");

    public static final List<Outcome> ALL = List.of(values());

    private final RecordStatus status;
    private final String reason;
    private final String cause;

    Outcome(String reason, String cause) {
        this(RecordStatus.SUSPENDED, reason, cause);
    }

    Outcome(RecordStatus status, String reason, String cause) {
        this.status = status;
        this.reason = reason;
        this.cause = cause;
    }

    public RecordStatus status() {
        return status;
    }

    /** The reason code that exports show, such as {@code no-rate}, or "" for a rated call or a duplicate. */
    public String reason() {
        return reason;
    }

    /** Why the record was suspended, in words. */
    public String cause() {
        return cause;
    }

    /**
     * Whether the record could not be understood. An implausibly long call is exported as {@code bad-record} too, but
     * its fields were all read, so it does not count.
     */
    public boolean isBadRecord() {
        return reason.equals("bad-record") && this != IMPLAUSIBLE_DURATION;
    }

    /** Whether the record was read as a call. Only calls take part in the search for duplicates. */
    public boolean isCall() {
        return !isBadRecord() && this != NOT_A_CALL && (!isWrittenOff() || this == WRITTEN_OFF);
    }

    /** Whether the outcome follows from the other records of the call, so that rating alone cannot change it. */
    public boolean isSetByAssembly() {
        return this == JOINED
                || this == AWAITING_PART
                || this == UNCLEAR_PARTS
                || this == TOO_MANY_PARTS
                || this == LOOK_ALIKE;
    }

    public boolean isWrittenOff() {
        return reason.equals("written-off");
    }

    /** Whether the record is skipped only because of what the tables say, so that an edit may make it billable. */
    public boolean isSkippedByConfiguration() {
        return this == INBOUND || this == OTHER_CARRIER;
    }

    /** The outcome that a record with this outcome gets when an operator writes it off. */
    public Outcome afterWriteOff() {
        return isCall() ? WRITTEN_OFF : isTruncated() ? WRITTEN_OFF_PARTIAL : WRITTEN_OFF_UNREAD;
    }

    /** Whether the record's original text is stored, so that it can be shown and parsed again. */
    public boolean keepsOriginalText() {
        return status == RecordStatus.SUSPENDED || isWrittenOff();
    }

    /** Whether the stored original text is only the start of the record. */
    public boolean isTruncated() {
        return this == TOO_LONG || this == UNFINISHED || this == WRITTEN_OFF_PARTIAL;
    }
}
