package tollbook.operations.intake;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/** Finds files that were corrected in place. A record that was changed there is a new call, and the old one still counts. */
public final class RewrittenFiles {
    private RewrittenFiles() {}

    /**
     * A warning for each file of a run that has an earlier file's name and some old records, but does not continue it. A
     * switch that only reuses a name repeats no records.
     */
    public static List<String> warningsFor(Store store, long runId) {
        Map<Long, OutcomeTally> outcomes = store.outcomes().addedBy(runId);
        List<SourceFile> mixed = store.files().ofRun(runId).stream()
                .filter(file -> {
                    OutcomeTally tally = outcomes.getOrDefault(file.id(), new OutcomeTally());
                    return file.start().recordsBefore() == 0
                            && tally.count(RecordStatus.DUPLICATE) > 0
                            && tally.count(RecordStatus.RATED) > 0;
                })
                .toList();
        if (mixed.isEmpty()) {
            return List.of();
        }
        Map<String, Long> firstIdByName =
                store.files().current().stream().collect(Collectors.toMap(SourceFile::name, SourceFile::id, Math::min));
        return mixed.stream()
                .filter(file -> firstIdByName.getOrDefault(file.name(), file.id()) < file.id())
                .map(file -> file.name()
                        + " was rated before with other content, and the records of both versions count."
                        + " If this one corrects the other, run 'tollbook withdraw' on the file, and rate it again.")
                .toList();
    }
}
