package tollbook.app.cli;

/** The exit statuses. Scripts rely on these numbers. */
final class ExitCode {
    /** The command did its work. Suspended records alone do not change this. */
    static final int DONE = 0;

    /** A job failed and can be restarted, or {@code reconcile} found a fault. */
    static final int FAILED = 1;

    /** The arguments or the configuration are wrong, and nothing was changed. */
    static final int BAD_USAGE = 2;

    /** The command did its work, but refused a file or passed the suspense limit, for example. */
    static final int NEEDS_ATTENTION = 3;

    private ExitCode() {}
}
