package tollbook.app.console;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Starts commands for the console and remembers the latest. Every change goes through the command line, so the console
 * gets the same checks, lock and audit log as a terminal does.
 */
final class CommandProcesses {
    private static final int MAX_REMEMBERED = 50;

    private final Installation installation;
    private final List<CommandProcess> latest = new ArrayList<>();
    private long lastId;

    CommandProcesses(Installation installation) {
        this.installation = installation;
    }

    /** Starts a command. If the same command is still running, as after a double click, returns that process. */
    synchronized CommandProcess start(String title, String user, List<String> arguments) {
        for (CommandProcess earlier : latest) {
            if (earlier.result() == null && earlier.arguments().equals(arguments)) {
                return earlier;
            }
        }
        List<String> commandLine = new ArrayList<>(newSessionPrefix());
        commandLine.addAll(installation.launchCommand());
        commandLine.add("--config=" + installation.configFolder().toAbsolutePath());
        commandLine.add("--data=" + installation.dataFolder().root().toAbsolutePath());
        commandLine.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(commandLine);
        process.environment().put("TOLLBOOK_ON_BEHALF_OF", user + " (console)");
        latest.add(0, new CommandProcess(++lastId, title, user, arguments, process));
        latest.subList(Math.min(MAX_REMEMBERED, latest.size()), latest.size()).clear();
        return latest.get(0);
    }

    /** Returns the commands that are remembered, newest first. */
    synchronized List<CommandProcess> latest() {
        return List.copyOf(latest);
    }

    static Optional<Path> findOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(file -> file.isAbsolute() && Files.isExecutable(file))
                .findFirst();
    }

    /**
     * Ctrl-C or a closed terminal signals the console's whole process group. {@code setsid}, if it is installed, takes
     * the job out of that group.
     */
    private static List<String> newSessionPrefix() {
        return findOnPath("setsid").map(Path::toString).stream().toList();
    }
}
