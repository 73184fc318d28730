package tollbook.app.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tollbook.common.DurableFiles;
import tollbook.store.DataFolder;

/**
 * Reads the log of the latest {@code nightly}, {@code run} or {@code rate} command. A refused file, or a command that
 * refused to start, leaves no trace in the job tables, so only the log can tell of it.
 */
final class LastRunLog {
    private static final Pattern RATING_LOG_NAME = Pattern.compile(".*-(nightly|run|rate)-\\d+\\.log");
    private static final String WARNING_PREFIX = "Warning: ";
    private static final long MAX_LOG_BYTES = 4L << 20;
    private static final int MAX_WARNINGS = 5;

    private LastRunLog() {}

    /** Returns a notice if the command ended with status 2 or 3. A failed job, with status 1, is shown as a job. */
    static Optional<Notice> notice(DataFolder folder) {
        List<String> lines = DurableFiles.list(folder.logs()).stream()
                .filter(file -> RATING_LOG_NAME
                        .matcher(String.valueOf(file.getFileName()))
                        .matches())
                .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                .map(LastRunLog::linesOf)
                .orElse(List.of());
        String lastLine = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        if (lastLine.equals("Exit status 2.") && lines.size() > 1) {
            return Optional.of(new Notice(StatusTone.BAD, "The last run was refused", lines.get(lines.size() - 2), ""));
        }
        if (!lastLine.equals("Exit status 3.")) {
            return Optional.empty();
        }
        String warnings = lines.stream()
                .filter(line -> line.startsWith(WARNING_PREFIX))
                .limit(MAX_WARNINGS)
                .map(line -> line.substring(WARNING_PREFIX.length()))
                .collect(Collectors.joining("\n"));
        return Optional.of(new Notice(StatusTone.WARN, "The last run ended with warnings", warnings, ""));
    }

    /** Returns the log's lines without their times, or no lines if the log is too large or cannot be read. */
    private static List<String> linesOf(Path log) {
        try {
            return Files.size(log) > MAX_LOG_BYTES
                    ? List.of()
                    : Files.readAllLines(log).stream()
                            .map(line -> line.substring(line.indexOf(' ') + 1))
                            .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
