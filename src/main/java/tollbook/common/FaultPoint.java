package tollbook.common;

import java.io.IOException;

/**
 * A hook for fault injection. The program calls {@link #reach} wherever stored state changes, so that a test can make
 * each such moment fail in turn. Only tests set a listener; without one the hook does nothing.
 */
public final class FaultPoint {
    private static volatile Listener listener = moment -> {};

    /** The operation that is about to start. {@code COMMITTED} and {@code DATABASE_SYNCED} follow their operation. */
    public enum Moment {
        WRITE,
        SYNC,
        RENAME,
        COMMIT,
        SYNC_DATABASE,
        COMMITTED,
        DATABASE_SYNCED
    }

    /** Is told of each moment, and throws to simulate a failure there. */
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
