package tollbook.cdr;

/** A file cannot be rated at all. The message says why and what to do, and leaves the naming to the caller. */
public final class RefusedFileException extends Exception {
    private static final long serialVersionUID = 1;

    public RefusedFileException(String message) {
        super(message);
    }
}
