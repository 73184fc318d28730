package tollbook.cdr.call;

/** How a call was placed, or which event a record stands for. The order is stored: add to the end only. */
public enum CallService {
    DIRECT(false),
    /** The switch wrote a word that is none of these, so no tariff prices it. */
    UNKNOWN(false),
    OPERATOR(false),
    COLLECT(false),
    THIRD_PARTY(false),
    PERSON(false),
    CARD(false),
    VERTICAL(false),
    VERIFY(true),
    INTERRUPT(true),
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

    /** Events are charged whatever their duration. */
    public boolean isEvent() {
        return event;
    }
}
