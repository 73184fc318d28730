package tollbook.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import tollbook.job.StopSignal;

/** The entry point. */
public final class Main {
    private static final long STOP_TIMEOUT_SECONDS = 30;

    private Main() {}

    public static void main(String[] arguments) {
        // The launcher knows whether standard error is a terminal, which Java cannot tell.
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("tollbook.terminal"));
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

    /** On Ctrl-C or SIGTERM, lets the job reach its next commit, and exits with its status in place of the signal's. */
    private static void stopOnSignal(StopSignal stop, CompletableFuture<Integer> status) {
        if (!status.isDone()) {
            stop.request();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(ExitCode.FAILED, STOP_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }
}
