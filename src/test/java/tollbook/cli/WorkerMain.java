package tollbook.cli;

import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import picocli.CommandLine;

/** Starts {@link WorkerCommand} as {@link Main} would. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] arguments) {
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        LogManager.getLogManager().reset();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        TollbookCommand root = new TollbookCommand(
                new Terminal(System.out, System.err, false),
                System.getenv(),
                stop -> Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                    stop.request();
                    Runtime.getRuntime().halt(status.join());
                })));
        CommandLine line = new CommandLine(root);
        if (!line.getSubcommands().containsKey("worker")) {
            line.addSubcommand(new WorkerCommand());
        }
        status.complete(line.execute(arguments));
        System.exit(status.join());
    }
}
