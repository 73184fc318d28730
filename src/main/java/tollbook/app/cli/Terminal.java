package tollbook.app.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.StorageException;
import tollbook.common.UsageException;

/**
 * A command's two output streams. Results go to standard output, and messages and progress go to standard error. Any
 * thread may write a message.
 */
public final class Terminal {
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final @Nullable BufferedReader keyboard;
    private boolean statusShown;
    private volatile @Nullable CommandLog log;

    /** The program that reads standard output has stopped, as {@code head} does. The command ends without an error. */
    static final class OutputClosedException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** {@code interactive} says whether standard error is a terminal, on which a status line can be redrawn. */
    public Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this(out, err, interactive, null);
    }

    /** {@code keyboard} is null unless a person is there to answer questions. */
    Terminal(OutputStream out, OutputStream err, boolean interactive, @Nullable BufferedReader keyboard) {
        this.keyboard = keyboard;
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    boolean isInteractive() {
        return interactive;
    }

    /** Writes to standard output and not to the log, for exports. */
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

    /** Copies all later text to a log, and closes the previous log. Null ends the logging. */
    void logTo(@Nullable CommandLog next) {
        CommandLog previous = log;
        log = next;
        if (previous != null) {
            previous.close();
        }
    }

    /** Writes to the log only, if there is a log. */
    void log(String text) {
        CommandLog current = log;
        if (current != null) {
            current.write(text);
        }
    }

    /** Writes a result to standard output and to the log. */
    void print(String text) {
        log(text);
        byte[] bytes = Bytes.utf8(text);
        write(bytes, bytes.length);
    }

    void show(ReportView view, boolean asJson) {
        print(asJson ? JsonReports.render(view) : view.text());
    }

    /** Writes a line to standard error and to the log. */
    synchronized void inform(String line) {
        clearStatus();
        err.println(line);
        log(line);
    }

    boolean canAsk() {
        return keyboard != null;
    }

    /** Asks a question on standard error. Any answer but yes, and no answer, means no. Needs {@link #canAsk}. */
    boolean confirm(String question) {
        err.print(question + " [y/N] ");
        err.flush();
        try {
            String answer = Objects.requireNonNull(keyboard).readLine();
            if (answer == null) {
                err.println();
            }
            return answer != null && answer.strip().matches("(?i)y|yes");
        } catch (IOException e) {
            throw new UsageException("The answer cannot be read: " + StorageException.reason(e)
                    + ". Nothing was changed. To go on without questions, add --yes.");
        }
    }

    void warn(String line) {
        inform("Warning: " + line);
    }

    /** Replaces the status line. Call it only if {@link #isInteractive}. */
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
