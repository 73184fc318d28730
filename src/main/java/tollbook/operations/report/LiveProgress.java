package tollbook.operations.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.store.DataFolder;

/**
 * How far a running job is. The job writes this to a small file for other processes to read, as one line with a tab
 * between the four values.
 */
public record LiveProgress(String phase, int percent, long records, long recordsPerSecond) {
    private static final Pattern FILE_FORMAT = Pattern.compile("(.*)\t(\\d{1,3})\t(\\d{1,18})\t(\\d{1,18})\n");

    /**
     * Replaces the file. Progress is only for display, so the file is not synced and a failure to write it is ignored.
     */
    public void publish(DataFolder folder) {
        Path partial = folder.progress().resolveSibling("progress.partial");
        try {
            Files.move(
                    Files.writeString(
                            partial, phase + "\t" + percent + "\t" + records + "\t" + recordsPerSecond + "\n"),
                    folder.progress(),
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            return;
        }
    }

    /** Returns null if the file is missing or cannot be parsed. */
    static @Nullable LiveProgress read(DataFolder folder) {
        try {
            Matcher text = FILE_FORMAT.matcher(Files.readString(folder.progress()));
            return text.matches()
                    ? new LiveProgress(
                            text.group(1),
                            Integer.parseInt(text.group(2)),
                            Long.parseLong(text.group(3)),
                            Long.parseLong(text.group(4)))
                    : null;
        } catch (IOException e) {
            return null;
        }
    }

    @Override
    public String toString() {
        return phase + ", " + percent + "%"
                + (recordsPerSecond == 0 ? "" : ", " + Labels.count(recordsPerSecond, "record") + " a second");
    }
}
