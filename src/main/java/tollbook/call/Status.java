package tollbook.call;

/** The four ends that a record can come to. Every record read has exactly one. */
public enum Status {
    RATED,
    DUPLICATE,
    SKIPPED,
    SUSPENDED
}
