package tollbook.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import tollbook.support.Bytes;
import tollbook.support.StorageException;

/** Standard output, for results, and standard error, for everything else. Any thread may write to the second. */
public final class Terminal {
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private boolean statusShown;

    /** Whatever reads the output has stopped, as {@code head} does. That is no failure. */
    static final class ReaderGone extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Takes whether standard error is a terminal, on which a line can be drawn again. */
    public Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    boolean isInteractive() {
        return interactive;
    }

    void write(byte[] bytes, int length) {
        try {
            out.write(bytes, 0, length);
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new ReaderGone();
            }
            throw new StorageException("Cannot write to standard output: " + StorageException.reason(e) + ".");
        }
    }

    void print(String text) {
        byte[] bytes = Bytes.utf8(text);
        write(bytes, bytes.length);
    }

    synchronized void tell(String line) {
        clearStatus();
        err.println(line);
    }

    void warn(String line) {
        tell("Warning: " + line);
    }

    synchronized void showStatus(String line) {
        err.print(CLEAR_LINE + line);
        err.flush();
        statusShown = true;
    }

    synchronized void clearStatus() {
        if (statusShown) {
            showStatus("");
            statusShown = false;
        }
    }

    synchronized void printStackTrace(Throwable failure) {
        failure.printStackTrace(err);
    }
}
