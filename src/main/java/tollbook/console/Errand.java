package tollbook.console;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import tollbook.support.Bytes;
import tollbook.support.FileBytes;
import tollbook.support.Scratch;
import tollbook.support.StorageException;

/** One run of the command line, in a process of its own. */
final class Errand {
    private static final int MOST_OUTPUT_BYTES = 32 * 1024;

    private final long id;
    private final String title;
    private final String user;
    private final List<String> arguments;
    private final LocalDateTime started = Phrases.now();
    private final CompletableFuture<Ending> ending;

    /** Its exit status, and the end of what it printed. */
    record Ending(int status, String output) {
        static final int REFUSED = 2;

        public Tone tone() {
            return status == 0 ? Tone.GOOD : status == 3 ? Tone.WARN : Tone.BAD;
        }

        public String words() {
            return switch (status) {
                case 0 -> "Done";
                case 1 -> "It did not finish";
                case REFUSED -> "It was refused, and nothing was changed";
                case 3 -> "Done, but something needs attention";
                default -> "Its process ended without warning";
            };
        }
    }

    Errand(long id, String title, String user, List<String> arguments, ProcessBuilder process) {
        this.id = id;
        this.title = title;
        this.user = user;
        this.arguments = arguments;
        ending = start(process);
    }

    public long id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String byline() {
        return "Started by " + user + " " + Phrases.when(started) + ".";
    }

    /** Null while it runs. */
    public @Nullable Ending ending() {
        return ending.isDone() ? ending.join() : null;
    }

    LocalDateTime started() {
        return started;
    }

    List<String> arguments() {
        return arguments;
    }

    Ending await() throws InterruptedException, ExecutionException {
        return ending.get();
    }

    /** It writes to a file with no name. A pipe would break when the console ended, and the job would fail. */
    private static CompletableFuture<Ending> start(ProcessBuilder builder) {
        try (Scratch folder = Scratch.create()) {
            Path file = Files.createFile(folder.path().resolve("output"));
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(file.toFile())
                    .start();
            process.getOutputStream().close();
            FileChannel output = FileChannel.open(file);
            return process.onExit().thenApply(ended -> new Ending(ended.exitValue(), tailOf(output)));
        } catch (IOException e) {
            return CompletableFuture.completedFuture(
                    new Ending(Ending.REFUSED, "The command could not be started: " + e.getMessage()));
        }
    }

    private static String tailOf(FileChannel output) {
        try (output) {
            int length = (int) Math.min(output.size(), MOST_OUTPUT_BYTES);
            byte[] bytes = new byte[length];
            FileBytes.read(output, output.size() - length, bytes, 0, length);
            return Bytes.text(bytes, 0, length).strip();
        } catch (IOException e) {
            return "What it printed could not be read: " + StorageException.reason(e) + ".";
        }
    }
}
