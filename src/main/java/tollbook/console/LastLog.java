package tollbook.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tollbook.store.DataFolder;
import tollbook.support.FileBytes;

/** What the latest rating command's log says, as a refused file or a refusal to start leaves no job to say it. */
final class LastLog {
    private static final Pattern NAME = Pattern.compile(".*-(nightly|run|rate)-\\d+\\.log");
    private static final String WARNING = "Warning: ";
    private static final long MOST_BYTES = 4L << 20;
    private static final int MOST_WARNINGS = 5;

    private LastLog() {}

    /** Nothing if that command ended well, failed as a job, or still runs. */
    static Optional<Notice> notice(DataFolder folder) {
        List<String> lines = FileBytes.list(folder.logs()).stream()
                .filter(file -> NAME.matcher(String.valueOf(file.getFileName())).matches())
                .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                .map(LastLog::linesOf)
                .orElse(List.of());
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        if (last.equals("Exit status 2.") && lines.size() > 1) {
            return Optional.of(new Notice(Tone.BAD, "The last run was refused", lines.get(lines.size() - 2), ""));
        }
        if (!last.equals("Exit status 3.")) {
            return Optional.empty();
        }
        String warnings = lines.stream()
                .filter(line -> line.startsWith(WARNING))
                .limit(MOST_WARNINGS)
                .map(line -> line.substring(WARNING.length()))
                .collect(Collectors.joining("\n"));
        return Optional.of(new Notice(Tone.WARN, "The last run ended with warnings", warnings, ""));
    }

    /** Without their times. */
    private static List<String> linesOf(Path log) {
        try {
            return Files.size(log) > MOST_BYTES
                    ? List.of()
                    : Files.readAllLines(log).stream()
                            .map(line -> line.substring(line.indexOf(' ') + 1))
                            .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
