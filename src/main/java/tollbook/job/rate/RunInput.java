package tollbook.job.rate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import tollbook.store.FilePart;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/** The files of a run, and the byte ranges of them that make up each partition. Both were stored when the run began. */
record RunInput(long runId, Map<Long, SourceFile> filesById, SortedMap<Integer, List<FilePart>> partsByPartition) {
    static RunInput load(Store store, long runId) {
        Map<Long, SourceFile> files = new HashMap<>();
        store.files().ofRun(runId).forEach(file -> files.put(file.id(), file));
        SortedMap<Integer, List<FilePart>> parts = new TreeMap<>();
        for (FilePart part : store.files().partsOfRun(runId)) {
            parts.computeIfAbsent(part.partition(), number -> new ArrayList<>()).add(part);
        }
        return new RunInput(runId, files, parts);
    }

    List<FilePart> partsOf(int partition) {
        return Objects.requireNonNull(partsByPartition.get(partition));
    }

    SourceFile fileOf(FilePart part) {
        return Objects.requireNonNull(filesById.get(part.fileId()));
    }

    long totalBytes() {
        return partsByPartition.values().stream()
                .flatMap(List::stream)
                .mapToLong(part -> part.end() - part.start())
                .sum();
    }
}
