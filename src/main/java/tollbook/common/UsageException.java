package tollbook.common;

/** A request that cannot be met as asked. Nothing was changed, and the message says what to do instead. */
public class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
