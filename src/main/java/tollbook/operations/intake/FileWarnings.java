package tollbook.operations.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.cdr.parse.RefusedFileException;
import tollbook.common.Labels;

/** Warnings about files. One that holds for many is given once, as a switch may write a file every minute. */
final class FileWarnings {
    private static final int MAX_FILES_NAMED = 3;

    private final Map<String, List<String>> filesByWarning = new LinkedHashMap<>();

    /** Takes words that follow the file's name. */
    void add(String file, String remark) {
        filesByWarning.computeIfAbsent(remark, unused -> new ArrayList<>()).add(file);
    }

    /** A file that is not meant to hold calls is only remarked on. */
    void addOrRefuse(String file, RefusedFileException refusal, List<RefusedFile> refusals) {
        if (refusal.isHarmless()) {
            add(file, refusal.getMessage() + ", and was passed over.");
        } else {
            refusals.add(new RefusedFile(file, String.valueOf(refusal.getMessage())));
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        filesByWarning.forEach((remark, files) -> {
            if (files.size() <= MAX_FILES_NAMED) {
                files.forEach(file -> lines.add(file + " " + remark));
            } else {
                lines.add(files.get(0) + " " + remark + " The same goes for "
                        + Labels.count(files.size() - 1L, "other file") + ".");
            }
        });
        return lines;
    }
}
