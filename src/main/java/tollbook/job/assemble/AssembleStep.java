package tollbook.job.assemble;

import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.job.support.BatchBuilders;
import tollbook.operations.assembly.Assembler;
import tollbook.operations.assembly.AssemblyWarnings;
import tollbook.store.Run;
import tollbook.store.Store;

/** Builds the {@code assemble} step, a tasklet that joins the records of each call that has several. */
public final class AssembleStep {
    private final BatchBuilders builders;
    private final Store store;
    private final Assembler assembler;
    private final ProgressListener listener;
    private final ProgressCounter progress;

    public AssembleStep(
            BatchBuilders builders,
            Store store,
            Assembler assembler,
            ProgressListener listener,
            ProgressCounter progress) {
        this.builders = builders;
        this.store = store;
        this.assembler = assembler;
        this.listener = listener;
        this.progress = progress;
    }

    public Step build(Run run) {
        return builders.taskletStep("assemble", (contribution, chunk) -> {
            listener.beginPhase("Joining calls", store.assemblyQueue().size(), 0);
            long writtenOff = assembler.assembleAll(run.id(), progress);
            if (run.kind().readsFiles()) {
                warnOfEarlierParts(run);
                AssemblyWarnings.ofWrittenOffCalls(writtenOff).ifPresent(listener::warn);
                AssemblyWarnings.ofOlderRecords(store, run.id()).ifPresent(listener::warn);
            }
            return RepeatStatus.FINISHED;
        });
    }

    /** The run's summary counts only its own records. */
    private void warnOfEarlierParts(Run run) {
        long own = OutcomeTally.sum(store.outcomes().addedBy(run.id()).values()).count(Outcome.AWAITING_PART);
        long earlier = store.outcomes().count(Outcome.AWAITING_PART) - own;
        AssemblyWarnings.ofWaitingParts(earlier).ifPresent(listener::warn);
        AssemblyWarnings.ofNewlySuspended(store.outcomes().changedInEarlierFilesBy(run.id()))
                .ifPresent(listener::warn);
    }
}
