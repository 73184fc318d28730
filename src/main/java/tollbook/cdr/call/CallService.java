package tollbook.cdr.call;

/**
 * How a call was placed, or which event a record stands for. Ordinals are stored, so add new constants only at the end.
 */
public enum CallService {
    DIRECT(false),
    /** The record names a service that is not in this list. No tariff prices it. */
    UNKNOWN(false),
    OPERATOR(false),
    COLLECT(false),
    THIRD_PARTY(false),
    PERSON(false),
    CARD(false),
    /** A toll-free call whose database query used vertical features, such as routing by time of day. */
    VERTICAL(false),
    /** An operator checked whether a line is busy. */
    VERIFY(true),
    INTERRUPT(true),
    /** Directory assistance connected the caller to the number that it found. */
    DIRECTORY_CONNECT(true),
    THREE_WAY(true),
    CALL_RETURN(true),
    REPEAT_DIAL(true),
    TRACE(true),
    CONFERENCE(true);

    private final boolean event;

    CallService(boolean event) {
        this.event = event;
    }

    /** Whether this is an event: a use of a service that is charged even if its duration is 0. */
    public boolean isEvent() {
        return event;
    }
}
