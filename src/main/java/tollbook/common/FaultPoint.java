package tollbook.common;

import java.io.IOException;

/**
 * Marks the moments at which stored state changes, so that a test can fail each in turn. Nothing in the program sets
 * it, and unset it does nothing.
 */
public final class FaultPoint {
    private static volatile Listener listener = moment -> {};

    /** What is about to be done, or with the last two, has just been. */
    public enum Moment {
        WRITE,
        SYNC,
        RENAME,
        COMMIT,
        SYNC_DATABASE,
        COMMITTED,
        DATABASE_SYNCED
    }

    /** Fails a moment by throwing. */
    public interface Listener {
        void at(Moment moment) throws IOException;
    }

    private FaultPoint() {}

    public static void setListener(Listener next) {
        listener = next;
    }

    public static void reach(Moment moment) throws IOException {
        listener.at(moment);
    }
}
