package tollbook.cdr.call;

/**
 * Whether an access record is for a call that starts or ends on our network. A retail record has {@link #NONE}.
 * Ordinals are stored, so the order may not change.
 */
public enum Direction {
    NONE,
    ORIGINATING,
    TERMINATING
}
