package tollbook.app.cli;

/** The exit statuses. Scripts rely on them. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;
    static final int NEEDS_ATTENTION = 3;

    private ExitCode() {}
}
