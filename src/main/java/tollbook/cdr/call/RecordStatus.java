package tollbook.cdr.call;

/** The four ends that a record can come to. Every record read has exactly one. */
public enum RecordStatus {
    RATED,
    DUPLICATE,
    SKIPPED,
    SUSPENDED
}
