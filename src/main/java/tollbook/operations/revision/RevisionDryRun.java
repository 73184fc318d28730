package tollbook.operations.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.common.time.Days;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.ListedSegment;
import tollbook.store.RowReplacement;
import tollbook.store.SourceFile;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.PendingRun;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredCalls;
import tollbook.store.history.StoredPeriod;

/** Carries out a revision in a temporary folder, to show what it would do. Nothing in the data folder changes. */
public final class RevisionDryRun implements AutoCloseable {
    /** No real run has this id. */
    private static final long RUN_ID = Long.MAX_VALUE;

    private final TempFolder temp;
    private final OutcomeTally outcomesBefore = new OutcomeTally();
    private final OutcomeTally outcomesAfter = new OutcomeTally();
    private final RatingDictionaries dictionaries;
    private final PendingRun pending;

    private RevisionDryRun(TempFolder temp, StoredCalls stored, CompiledConfiguration compiled, RevisionScope scope) {
        this.temp = temp;
        String digest = compiled.dictionaryFile().digest();
        dictionaries =
                stored.dictionaries().withInMemory(digest, compiled.catalog().dictionary());
        int threads = compiled.configuration().settings().threads();
        Map<Long, ListedSegment> segments = new LinkedHashMap<>();
        stored.files().forEach(file -> stored.segmentsOf(file).forEach(segment -> segments.put(segment.id(), segment)));
        List<ListedSegment> added = new ArrayList<>();
        for (SegmentRevision revision : writeRevisions(
                temp, scope.candidateSegments(stored), threads, () -> new SegmentReviser(compiled, stored, scope))) {
            RowReplacement replacement = revision.replacement();
            ListedSegment revised = replacement.segment();
            segments.put(revised.id(), revised.withPendingReplacement(RUN_ID, replacement.rows()));
            outcomesBefore.addAll(replacement.previousOutcomes());
            if (revision.written() != null) {
                added.add(revised.unlistedRevision(RUN_ID, revision.written(), digest));
            }
        }
        List<SourceFile> files = stored.files().stream()
                .filter(file -> !scope.withdrawnFileIds().contains(file.id()))
                .toList();
        pending = new PendingRun(RUN_ID, stored.firstKeptPeriod(), List.copyOf(segments.values()), added, files);
        pending.findDuplicates(BucketRange.ALL, threads, ProgressCounter.NONE);
        outcomesAfter.addAll(pending.addedOutcomes());
        OutcomeTally change = pending.changeOfStoredOutcomes();
        for (Outcome outcome : change.outcomes()) {
            long count = change.count(outcome);
            (count < 0 ? outcomesBefore : outcomesAfter).add(outcome, Math.abs(count));
        }
    }

    public static RevisionDryRun of(StoredCalls stored, CompiledConfiguration compiled, RevisionScope scope) {
        TempFolder temp = TempFolder.create();
        try {
            return new RevisionDryRun(temp, stored, compiled, scope);
        } catch (RuntimeException e) {
            temp.close();
            throw e;
        }
    }

    /** Revises the segments in parallel, and returns the revisions in the order of their segments. */
    private static List<SegmentRevision> writeRevisions(
            TempFolder temp, List<LocatedSegment> candidates, int threads, Supplier<SegmentReviser> revisers) {
        Map<Long, SegmentRevision> bySegment = new ConcurrentHashMap<>();
        Parallel.forEach(candidates, threads, revisers, (reviser, segment) -> {
            long id = segment.listed().id();
            reviser.revise(segment, temp.path().resolve(id + ".seg"))
                    .ifPresent(revision -> bySegment.put(id, revision));
        });
        return candidates.stream()
                .map(segment -> bySegment.get(segment.listed().id()))
                .flatMap(Stream::ofNullable)
                .toList();
    }

    /** The present outcomes of the records that would change. */
    public OutcomeTally outcomesBefore() {
        return outcomesBefore;
    }

    /** The outcomes that the same records would have. */
    public OutcomeTally outcomesAfter() {
        return outcomesAfter;
    }

    /** The periods whose usage would change. */
    public List<YearMonth> changedPeriods() {
        return pending.changedPeriods().stream().mapToObj(Days::yearMonth).toList();
    }

    /** A period's calls as they would be after the revision. They can be read until this dry run is closed. */
    public StoredPeriod period(YearMonth period) {
        return new StoredPeriod(period, pending.segmentsOf(period), dictionaries::get);
    }

    @Override
    public void close() {
        temp.close();
    }
}
