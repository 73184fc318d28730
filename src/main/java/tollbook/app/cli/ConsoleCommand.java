package tollbook.app.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.app.console.ConsoleServer;
import tollbook.app.console.ConsoleSettings;
import tollbook.app.console.ConsoleUser;
import tollbook.app.console.Installation;
import tollbook.common.UsageException;

/**
 * {@code tollbook console}: starts the web console.
 *
 * <p>Every command loads this class, and the other commands run without the web libraries on the class path. So the
 * console's types may appear only inside method bodies here, and never in a field or a signature.
 */
@Command(
        name = "console",
        description = {"Serve the operator's web console until it is stopped.", "Its settings are in console.yml."},
        subcommands = ConsoleCommand.HashPasswordCommand.class,
        footer = {"", "Examples:", "  tollbook console", "  tollbook console --port 9000"})
final class ConsoleCommand extends Subcommand {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 for any that is free. Default: that in console.yml, else 8080.")
    private @Nullable Integer port;

    @Command(
            name = "hash-password",
            description = "Read a password from the terminal or standard input, and write its hash for console.yml.",
            footer = {"", "Example:", "  tollbook console hash-password"})
    static final class HashPasswordCommand extends Subcommand {
        @Override
        @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
        public Integer call() throws IOException {
            Console keyboard = System.console();
            String password = keyboard == null
                    ? new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine()
                    : ask(keyboard, "Password: ");
            if (keyboard != null && !ask(keyboard, "Again: ").equals(password)) {
                throw new UsageException("The two passwords differ.");
            }
            terminal().print(ConsoleUser.hashPassword(Objects.requireNonNullElse(password, "")) + "\n");
            return ExitCode.DONE;
        }

        private static String ask(Console keyboard, String prompt) {
            char[] typed = keyboard.readPassword("%s", prompt);
            return typed == null ? "" : new String(typed);
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        if (port != null && (port < 0 || port > ConsoleSettings.MAX_PORT)) {
            throw new UsageException("--port must be from 0 to " + ConsoleSettings.MAX_PORT + ".");
        }
        TollbookCommand root = root();
        ConsoleSettings settings = ConsoleSettings.load(root.configFolder());
        settings = port == null ? settings : settings.withPort(port);
        String signInHelp = "";
        if (settings.users().isEmpty()) {
            String password = ConsoleUser.randomPassword();
            settings = settings.withOnlyUser(
                    new ConsoleUser("operator", ConsoleUser.hashPassword(password), ConsoleUser.Role.OPERATOR));
            signInHelp =
                    "console.yml names no user. Until the console stops, sign in with:\n  name:     operator\n  password: "
                            + password + "\n";
        }
        if (!settings.address().isLoopbackAddress()) {
            terminal()
                    .warn(
                            "Other machines can reach the console, and it speaks plain HTTP, so passwords and call records"
                                    + " cross the network unencrypted. Keep it on 127.0.0.1 behind a proxy that does TLS, such"
                                    + " as nginx or Caddy, and set public_url in console.yml.");
        }
        ConsoleServer server = new ConsoleServer(
                new Installation(
                        root.configFolder(),
                        root.dataFolder(),
                        root::database,
                        Installation.currentLaunchCommand(Main.class),
                        terminal()::inform),
                settings);
        Runnable close = server::close;
        Runtime.getRuntime().addShutdownHook(new Thread(() -> closeAndExit(close), "signal"));
        terminal().print("The console is at " + server.url() + "/\n" + signInHelp);
        server.warmCaches();
        new CountDownLatch(1).await();
        return ExitCode.DONE;
    }

    /** A signal is the normal way to end the console, so the exit status is 0 and not the signal's. */
    private static void closeAndExit(Runnable close) {
        close.run();
        Runtime.getRuntime().halt(ExitCode.DONE);
    }
}
