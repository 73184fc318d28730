package tollbook.operations.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/**
 * Finds the sources of which a run skipped a far greater share than before. A skipped record is not billed and waits
 * nowhere, so nothing else would show that a switch has begun to write its numbers in another way.
 */
public final class SkippedShareJumps {
    private static final int MIN_RECORDS = 50;
    private static final int MIN_JUMP_PERCENT = 20;

    /** Among few records, a share can jump by chance. */
    private static final int MIN_STANDARD_ERRORS = 3;

    /** A source's usual share is that of its latest files: at least so many, with at least so many records. */
    private static final int USUAL_FILES = 7;

    private static final int USUAL_RECORDS = 1000;

    /** Of all sources together. The limit keeps the cost from growing with the history. */
    private static final int MAX_EARLIER_FILES = 2000;

    private SkippedShareJumps() {}

    /** The outcomes of some files of one source. Duplicates are left out, and write-offs do not count as skipped. */
    private static final class Sample {
        final OutcomeTally outcomes = new OutcomeTally();
        int files;

        void add(OutcomeTally ofFile) {
            outcomes.addAll(ofFile);
            files++;
        }

        long records() {
            return outcomes.total() - outcomes.count(Outcome.DUPLICATE);
        }

        List<Outcome> reasonsToSkip() {
            return outcomes.outcomes().stream()
                    .filter(outcome -> outcome.status() == RecordStatus.SKIPPED && !outcome.isWrittenOff())
                    .toList();
        }

        long skipped() {
            return reasonsToSkip().stream().mapToLong(outcomes::count).sum();
        }

        double shareOf(long count) {
            return (double) count / records();
        }
    }

    public static List<String> warningsFor(Store store, Configuration configuration, long runId) {
        List<SourceFile> files = store.files().ofRun(runId);
        Map<String, Sample> now = new LinkedHashMap<>();
        Map<Long, OutcomeTally> added =
                files.isEmpty() ? Map.of() : store.outcomes().addedBy(runId);
        files.forEach(file -> now.computeIfAbsent(sourceOf(file, configuration), name -> new Sample())
                .add(added.getOrDefault(file.id(), new OutcomeTally())));
        now.values()
                .removeIf(sample ->
                        sample.records() < MIN_RECORDS || sample.skipped() * 100 < sample.records() * MIN_JUMP_PERCENT);
        List<String> warnings = new ArrayList<>();
        if (!now.isEmpty()) {
            Map<String, Sample> usual = usualBefore(files.get(0).id(), store, configuration);
            now.forEach((source, sample) -> {
                Sample before = usual.get(source);
                if (before != null && isJump(before, sample)) {
                    warnings.add(describe(source, before, sample));
                }
            });
        }
        return warnings;
    }

    private static Map<String, Sample> usualBefore(long fileId, Store store, Configuration configuration) {
        List<SourceFile> latestFirst = store.files().latestBefore(fileId, MAX_EARLIER_FILES);
        Map<String, Sample> usual = new LinkedHashMap<>();
        Map<Long, OutcomeTally> outcomes = latestFirst.isEmpty()
                ? Map.of()
                : store.outcomes()
                        .currentFrom(latestFirst.get(latestFirst.size() - 1).id());
        for (SourceFile file : latestFirst) {
            Sample sample = usual.computeIfAbsent(sourceOf(file, configuration), name -> new Sample());
            if (sample.files < USUAL_FILES || sample.records() < USUAL_RECORDS) {
                sample.add(outcomes.getOrDefault(file.id(), new OutcomeTally()));
            }
        }
        return usual;
    }

    /** Files with no source are of one switch if they share a folder and a format. */
    private static String sourceOf(SourceFile file, Configuration configuration) {
        CdrSource source = file.source(configuration.settings());
        return source != null
                ? "the source " + source.name()
                : "the " + file.layout().format() + " files in " + file.path().getParent();
    }

    private static boolean isJump(Sample before, Sample now) {
        if (before.records() < MIN_RECORDS) {
            return false;
        }
        double jump = now.shareOf(now.skipped()) - before.shareOf(before.skipped());
        double pooled = (double) (now.skipped() + before.skipped()) / (now.records() + before.records());
        double standardError = Math.sqrt(pooled * (1 - pooled) * (1.0 / now.records() + 1.0 / before.records()));
        return Math.round(jump * 100) >= MIN_JUMP_PERCENT && jump >= MIN_STANDARD_ERRORS * standardError;
    }

    private static String describe(String source, Sample before, Sample now) {
        Outcome risen = now.reasonsToSkip().stream()
                .max(Comparator.comparingDouble(outcome ->
                        now.shareOf(now.outcomes.count(outcome)) - before.shareOf(before.outcomes.count(outcome))))
                .orElseThrow();
        return Math.round(100 * now.shareOf(now.skipped())) + "% of the " + Labels.count(now.records(), "record")
                + " from " + source + " were skipped, against " + Math.round(100 * before.shareOf(before.skipped()))
                + "% in earlier files. The greatest rise is in '" + risen.reason()
                + "'. If the switch has changed how it writes calls, some are going unbilled:"
                + " run 'tollbook preview' on a new file.";
    }
}
