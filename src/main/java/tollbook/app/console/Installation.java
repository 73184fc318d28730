package tollbook.app.console;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import tollbook.config.Settings;
import tollbook.store.DataFolder;

/**
 * What a console looks at, and how it starts the command line.
 *
 * @param database gives the database to use under some settings, as the environment may name another
 * @param launchCommand the words that start Tollbook, before its arguments
 * @param log takes lines for whoever started the console
 */
public record Installation(
        Path configFolder,
        DataFolder dataFolder,
        Function<Settings, Settings.DatabaseSettings> database,
        List<String> launchCommand,
        Consumer<String> log) {

    /** The launcher that started this process, else this Java and class path. */
    public static List<String> currentLaunchCommand(Class<?> main) {
        String launcher = System.getProperty("tollbook.launcher", "");
        return !launcher.isEmpty()
                ? List.of(launcher)
                : List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName());
    }
}
