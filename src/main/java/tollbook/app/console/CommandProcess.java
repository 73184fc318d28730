package tollbook.app.console;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.TempFolder;

/** A Tollbook command that the console started, in a process of its own. */
final class CommandProcess {
    private static final int MAX_OUTPUT_BYTES = 32 * 1024;

    private final long id;
    private final String title;
    private final String user;
    private final List<String> arguments;
    private final LocalDateTime started = DisplayText.now();
    private final CompletableFuture<CommandResult> result;

    /**
     * How a command ended.
     *
     * @param output the last part of what the command printed
     */
    record CommandResult(int status, String output) {
        private static final int DONE = 0;
        private static final int FAILED = 1;
        private static final int REFUSED = 2;
        private static final int NEEDS_ATTENTION = 3;

        public StatusTone tone() {
            return switch (status) {
                case DONE -> StatusTone.GOOD;
                case NEEDS_ATTENTION -> StatusTone.WARN;
                default -> StatusTone.BAD;
            };
        }

        public String summary() {
            return switch (status) {
                case DONE -> "Done";
                case FAILED -> "It did not finish";
                case REFUSED -> "It was refused, and nothing was changed";
                case NEEDS_ATTENTION -> "Done, but something needs attention";
                default -> "Its process ended without warning";
            };
        }
    }

    CommandProcess(long id, String title, String user, List<String> arguments, ProcessBuilder process) {
        this.id = id;
        this.title = title;
        this.user = user;
        this.arguments = arguments;
        result = start(process);
    }

    public long id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String startedByText() {
        return "Started by " + user + " " + DisplayText.dayAndTime(started) + ".";
    }

    /** Returns null while the command is running. */
    public @Nullable CommandResult result() {
        return result.isDone() ? result.join() : null;
    }

    LocalDateTime started() {
        return started;
    }

    List<String> arguments() {
        return arguments;
    }

    CommandResult await() throws InterruptedException, ExecutionException {
        return result.get();
    }

    /**
     * The process writes to a temporary file, which is deleted at once and read later through an open channel. A pipe
     * would break if the console ended first, and the job would then fail.
     */
    private static CompletableFuture<CommandResult> start(ProcessBuilder builder) {
        try (TempFolder folder = TempFolder.create()) {
            Path file = Files.createFile(folder.path().resolve("output"));
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(file.toFile())
                    .start();
            process.getOutputStream().close();
            FileChannel output = FileChannel.open(file);
            return process.onExit().thenApply(ended -> new CommandResult(ended.exitValue(), tailOf(output)));
        } catch (IOException e) {
            return CompletableFuture.completedFuture(
                    new CommandResult(CommandResult.REFUSED, "The command could not be started: " + e.getMessage()));
        }
    }

    private static String tailOf(FileChannel output) {
        try (output) {
            int length = (int) Math.min(output.size(), MAX_OUTPUT_BYTES);
            byte[] bytes = new byte[length];
            DurableFiles.read(output, output.size() - length, bytes, 0, length);
            return Bytes.text(bytes, 0, length).strip();
        } catch (IOException e) {
            return "What it printed could not be read: " + StorageException.reason(e) + ".";
        }
    }
}
