package tollbook.cdr.call;

/** The four groups of {@link Outcome}s. Every record that is read is counted in exactly one. */
public enum RecordStatus {
    RATED,
    DUPLICATE,
    /** The record is rightly not billed, as for an unanswered call. */
    SKIPPED,
    /** The record cannot be rated yet, and waits for an operator to mend the cause or write it off. */
    SUSPENDED
}
