package tollbook.app.console;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Starts the command line for every change, so that the console has no way of its own to make one. */
final class CommandProcesses {
    private static final int MAX_REMEMBERED = 50;

    private final Installation installation;
    private final List<CommandProcess> latest = new ArrayList<>();
    private long lastId;

    CommandProcesses(Installation installation) {
        this.installation = installation;
    }

    /** A second click, while the same command still runs, gives the same errand. */
    synchronized CommandProcess start(String title, String user, List<String> arguments) {
        for (CommandProcess errand : latest) {
            if (errand.result() == null && errand.arguments().equals(arguments)) {
                return errand;
            }
        }
        List<String> command = new ArrayList<>(newSessionPrefix());
        command.addAll(installation.launchCommand());
        command.add("--config=" + installation.configFolder().toAbsolutePath());
        command.add("--data=" + installation.dataFolder().root().toAbsolutePath());
        command.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("TOLLBOOK_ON_BEHALF_OF", user + " (console)");
        latest.add(0, new CommandProcess(++lastId, title, user, arguments, process));
        latest.subList(Math.min(MAX_REMEMBERED, latest.size()), latest.size()).clear();
        return latest.get(0);
    }

    /** Newest first. */
    synchronized List<CommandProcess> latest() {
        return List.copyOf(latest);
    }

    static Optional<Path> findOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(file -> file.isAbsolute() && Files.isExecutable(file))
                .findFirst();
    }

    /** Ctrl-C, or a closed terminal, signals all of the console's process group. */
    private static List<String> newSessionPrefix() {
        return findOnPath("setsid").map(Path::toString).stream().toList();
    }
}
