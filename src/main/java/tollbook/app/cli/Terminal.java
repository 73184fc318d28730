package tollbook.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.StorageException;

/** Standard output, for results, and standard error, for everything else. Any thread may write to the second. */
public final class Terminal {
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private boolean statusShown;
    private volatile @Nullable CommandLog log;

    /** Whatever reads the output has stopped, as {@code head} does. That is no failure. */
    static final class OutputClosedException extends RuntimeException {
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
                throw new OutputClosedException();
            }
            throw new StorageException("Cannot write to standard output: " + StorageException.reason(e) + ".");
        }
    }

    /** From now on, what is told and printed goes to this log too; or to none. */
    void logTo(@Nullable CommandLog next) {
        CommandLog last = log;
        log = next;
        if (last != null) {
            last.close();
        }
    }

    /** For the log alone. */
    void log(String text) {
        CommandLog open = log;
        if (open != null) {
            open.write(text);
        }
    }

    void print(String text) {
        log(text);
        byte[] bytes = Bytes.utf8(text);
        write(bytes, bytes.length);
    }

    void show(ReportView view, boolean asJson) {
        print(asJson ? JsonReports.render(view) : view.text());
    }

    synchronized void inform(String line) {
        clearStatus();
        err.println(line);
        log(line);
    }

    void warn(String line) {
        inform("Warning: " + line);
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
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        inform(trace.toString().stripTrailing());
    }
}
