package tollbook.operations.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.cdr.parse.RefusedFileException;
import tollbook.common.Labels;

/**
 * Collects warnings about input files. A switch may write a file every minute, so a warning that applies to many files
 * is given once, with their number.
 */
final class FileWarnings {
    private static final int MAX_FILES_NAMED = 3;

    private final Map<String, List<String>> filesByWarning = new LinkedHashMap<>();

    /** Adds a warning, worded to follow the file's name, such as "is empty." */
    void add(String file, String warning) {
        filesByWarning.computeIfAbsent(warning, unused -> new ArrayList<>()).add(file);
    }

    /**
     * Records a file that could not be read. If it is not meant to hold calls it gets only a warning; otherwise it is
     * added to the refusals.
     */
    void addOrRefuse(String file, RefusedFileException refusal, List<RefusedFile> refusals) {
        if (refusal.isHarmless()) {
            add(file, refusal.getMessage() + ", and was passed over.");
        } else {
            refusals.add(new RefusedFile(file, String.valueOf(refusal.getMessage())));
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        filesByWarning.forEach((warning, files) -> {
            if (files.size() <= MAX_FILES_NAMED) {
                files.forEach(file -> lines.add(file + " " + warning));
            } else {
                lines.add(files.get(0) + " " + warning + " The same goes for "
                        + Labels.count(files.size() - 1L, "other file") + ".");
            }
        });
        return lines;
    }
}
