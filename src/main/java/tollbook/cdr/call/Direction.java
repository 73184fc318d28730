package tollbook.cdr.call;

/** Which way an access record runs. A retail record has none. The order is stored. */
public enum Direction {
    NONE,
    ORIGINATING,
    TERMINATING
}
