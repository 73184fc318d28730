package tollbook.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tollbook.common.DurableFiles;
import tollbook.job.support.JobTuning;
import tollbook.operations.intake.Intake;
import tollbook.operations.intake.PartitionPlanner;
import tollbook.rating.CompiledConfiguration;
import tollbook.rating.result.RatingDictionaryFile;
import tollbook.store.FilePart;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.Store;

/** Stores a new run, with all that a restart will need: its request, its files and their partitions. */
final class RunCreator {
    private final Store store;
    private final CompiledConfiguration compiled;
    private final JobTuning tuning;

    RunCreator(Store store, CompiledConfiguration compiled, JobTuning tuning) {
        this.store = store;
        this.compiled = compiled;
        this.tuning = tuning;
    }

    Run create(JobRequest request, Intake.Result files) {
        RatingDictionaryFile dictionary = compiled.dictionaryFile();
        boolean storesCalls = request.kind().revises() || !files.accepted().isEmpty();
        Run run = new Run(
                store.runs().nextId(),
                request,
                compiled.configuration().digest(),
                dictionary.digest(),
                /* callsStored= */ !storesCalls,
                /* ended= */ false);
        Path dictionaryPath = store.folder().dictionary(dictionary.digest());
        if (storesCalls && !Files.exists(dictionaryPath)) {
            DurableFiles.createParentFolder(dictionaryPath);
            dictionary.write(dictionaryPath);
        }
        List<FilePart> parts = PartitionPlanner.plan(
                files.accepted(), store.folder(), tuning.parallelPartitions(), tuning.blockRecords());
        store.commitDurably(() -> {
            store.runs().add(run);
            store.files().add(run.id(), files.accepted(), parts);
            files.replacedLastLines().forEach(line -> store.segments().markReplaced(run.id(), line));
        });
        return run;
    }
}
