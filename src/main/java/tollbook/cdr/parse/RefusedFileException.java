package tollbook.cdr.parse;

/** Thrown for a file that cannot be rated at all. The message follows "Refused FILE: ", and gives the remedy. */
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

    /**
     * For a file that is not meant to hold calls, which is no error. The description follows the file's name: "is
     * empty".
     */
    public static RefusedFileException harmless(String description) {
        return new RefusedFileException(description, true);
    }

    public boolean isHarmless() {
        return harmless;
    }
}
