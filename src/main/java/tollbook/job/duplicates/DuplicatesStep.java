package tollbook.job.duplicates;

import org.springframework.batch.core.step.Step;
import tollbook.common.ProgressListener;
import tollbook.job.support.BatchBuilders;
import tollbook.operations.Auditor;
import tollbook.operations.books.RevisionEntries;
import tollbook.store.Run;
import tollbook.store.Store;

/**
 * Builds the {@code duplicates} step, a tasklet. Finding duplicates in a step of their own lets the partitions of the
 * rate step share no state.
 */
public final class DuplicatesStep {
    static final String PHASE = "Finding duplicates";

    private final BatchBuilders builders;
    private final Store store;
    private final DuplicateSearch search;
    private final Auditor auditor;
    private final RevisionEntries entries;
    private final ProgressListener listener;

    public DuplicatesStep(
            BatchBuilders builders,
            Store store,
            DuplicateSearch search,
            Auditor auditor,
            RevisionEntries entries,
            ProgressListener listener) {
        this.builders = builders;
        this.store = store;
        this.search = search;
        this.auditor = auditor;
        this.entries = entries;
        this.listener = listener;
    }

    public Step build(Run run) {
        return builders.taskletStep(
                "duplicates",
                new DuplicatesTasklet(store, run, search, new RunCommitter(store, auditor, entries), listener));
    }
}
