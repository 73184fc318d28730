package tollbook.app.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import tollbook.job.support.StopSignal;

/** The entry point. It connects {@link TollbookCommand} to the process's streams, environment and signals. */
public final class Main {
    private static final long STOP_TIMEOUT_SECONDS = 30;

    private Main() {}

    public static void main(String[] arguments) {
        // Java cannot tell which of its streams are terminals, so the launcher script passes that in.
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("tollbook.terminal"),
                Boolean.getBoolean("tollbook.keyboard")
                        ? new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                        : null);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        TollbookCommand command = new TollbookCommand(
                terminal,
                System.getenv(),
                stop -> Runtime.getRuntime().addShutdownHook(new Thread(() -> stopOnSignal(stop, status), "signal")));
        int result = ExitCode.FAILED;
        try {
            result = command.execute(arguments);
        } finally {
            status.complete(result);
        }
        System.exit(result);
    }

    /**
     * On Ctrl-C or SIGTERM, lets the job reach its next commit, then exits with the job's status and not the signal's.
     */
    private static void stopOnSignal(StopSignal stop, CompletableFuture<Integer> status) {
        if (!status.isDone()) {
            stop.request();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(ExitCode.FAILED, STOP_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }
}
