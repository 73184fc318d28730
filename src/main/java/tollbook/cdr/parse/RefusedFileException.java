package tollbook.cdr.parse;

/** A file that cannot be rated. The message completes "Refused FILE: ", and gives the remedy. */
public final class RefusedFileException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean harmless;

    public RefusedFileException(String reason) {
        this(reason, false);
    }

    private RefusedFileException(String reason, boolean harmless) {
        super(reason);
        this.harmless = harmless;
    }

    /** For a file that holds no calls and is not meant to. The words follow its name: "is empty". */
    public static RefusedFileException harmless(String predicate) {
        return new RefusedFileException(predicate, true);
    }

    public boolean isHarmless() {
        return harmless;
    }
}
