package tollbook.operations.assembly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.DurableFiles;
import tollbook.common.ProgressCounter;
import tollbook.operations.revision.SegmentReviser;
import tollbook.operations.revision.SegmentRevision;
import tollbook.rating.CompiledConfiguration;
import tollbook.rating.result.RatingDictionaryFile;
import tollbook.store.JobRequest;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.history.PendingRun;
import tollbook.store.history.StoredCalls;

/**
 * Empties the {@link tollbook.store.AssemblyQueue}: joins the stored records of each call, and rates again those whose result changes.
 *
 * <p>It works in rounds, so that memory is bounded. Each round takes some segments, and stores its results as a run of
 * its own in one transaction. A round that is killed has changed nothing, and its segments are still in the queue.
 */
public final class Assembler {

    private final Store store;
    private final CompiledConfiguration compiled;
    private final int threads;
    private final AssemblyRounds rounds;

    public Assembler(Store store, CompiledConfiguration compiled, int threads) {
        this(
                store,
                compiled,
                threads,
                new AssemblyRounds(compiled.configuration().settings(), threads));
    }

    Assembler(Store store, CompiledConfiguration compiled, int threads, AssemblyRounds rounds) {
        this.store = store;
        this.compiled = compiled;
        this.threads = threads;
        this.rounds = rounds;
    }

    /**
     * Does all that is waiting. No other run may be unfinished with calls that are not stored.
     *
     * @param forRunId the run that is to be credited with the changes, or 0 for none
     * @param progress counts segments
     * @return how many written-off records would stand for a call of which more has come
     */
    public long assembleAll(long forRunId, ProgressCounter progress) {
        AtomicLong writtenOff = new AtomicLong();
        rounds.forEach(
                store.segments().awaitingAssembly(), minutes -> StoredCalls.withPartsIn(store, minutes), round -> {
                    store(round.stored(), round.scope(), round.segmentIds(), forRunId);
                    writtenOff.addAndGet(round.scope().continuedButWrittenOff());
                    progress.advance(round.segmentIds().size());
                });
        return writtenOff.get();
    }

    private void store(StoredCalls stored, AssemblyScope scope, Set<Long> segmentIds, long forRunId) {
        RatingDictionaryFile dictionary = compiled.dictionaryFile();
        Run run = new Run(
                store.runs().nextId(),
                JobRequest.of(JobRequest.Kind.ASSEMBLE, null),
                compiled.configuration().digest(),
                dictionary.digest(),
                /* callsStored= */ false,
                /* ended= */ true);
        stored.dictionaries()
                .withInMemory(dictionary.digest(), compiled.catalog().dictionary());
        List<SegmentRevision> revisions = SegmentRevision.writeAll(
                scope.candidateSegments(stored),
                // One more thread keeps the processors busy while another waits for the disk.
                threads + 1,
                () -> new SegmentReviser(compiled, stored, scope),
                id -> store.folder().revision(run.id(), id));
        Path dictionaryPath = store.folder().dictionary(dictionary.digest());
        if (!revisions.isEmpty() && !Files.exists(dictionaryPath)) {
            DurableFiles.createParentFolder(dictionaryPath);
            dictionary.write(dictionaryPath);
        }
        store.commitDurably(() -> {
            segmentIds.forEach(store.assemblyQueue()::remove);
            if (!revisions.isEmpty()) {
                list(run, revisions, forRunId);
            }
        });
    }

    private void list(Run run, List<SegmentRevision> revisions, long forRunId) {
        store.runs().add(run);
        revisions.forEach(revision -> revision.list(store.segments(), run.id()));
        PendingRun pending = PendingRun.loadNewResults(store, run.id());
        pending.findDuplicates(BucketRange.ALL, threads, ProgressCounter.NONE);
        BitSet changedPeriods = pending.changedPeriods();
        pending.save(store);
        store.runs().markStored(run.id(), changedPeriods);
        if (forRunId != 0) {
            store.outcomes().move(run.id(), forRunId);
            Map<Long, OutcomeTally> interimByFile = new HashMap<>();
            for (SegmentRevision revision : revisions) {
                ListedSegment revised = revision.replacement().segment();
                if (revised.runId() == forRunId) {
                    interimByFile
                            .computeIfAbsent(revised.input().fileId(), id -> new OutcomeTally())
                            .addAll(revision.replacement().previousOutcomes());
                }
            }
            interimByFile.forEach((fileId, interim) -> store.outcomes().cancel(forRunId, fileId, interim));
        }
    }
}
