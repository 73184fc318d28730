package tollbook.app.console;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import tollbook.config.Settings;
import tollbook.store.DataFolder;

/**
 * The installation that a console serves: its folders, its database, and how to start its command line.
 *
 * @param database gives the database for some settings; environment variables may override the settings
 * @param launchCommand the program and options that start Tollbook, to which a command's arguments are added
 * @param log takes messages for the person who started the console
 */
public record Installation(
        Path configFolder,
        DataFolder dataFolder,
        Function<Settings, Settings.DatabaseSettings> database,
        List<String> launchCommand,
        Consumer<String> log) {

    /** Returns the launcher script that started this process, or else a command with the same Java and class path. */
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
