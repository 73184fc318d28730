package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.common.time.Days;
import tollbook.operations.assembly.AssemblyRounds;
import tollbook.operations.revision.RevisionScope;
import tollbook.operations.revision.SegmentReviser;
import tollbook.operations.revision.SegmentRevision;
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
import tollbook.store.segment.StoredSegment;

/** Carries out a revision in a temporary folder, to show what it would do. Nothing in the data folder changes. */
public final class RevisionDryRun implements AutoCloseable {
    /** No real run has so high an id. */
    private static final long FIRST_RUN_ID = Long.MAX_VALUE / 2;

    private final TempFolder temp;
    private final CompiledConfiguration compiled;
    private final int threads;
    private final OutcomeTally outcomesBefore = new OutcomeTally();
    private final OutcomeTally outcomesAfter = new OutcomeTally();
    private final BitSet changedPeriods = new BitSet();
    private final RatingDictionaries dictionaries;

    /** All segments as they would be listed so far. The new ones have negative ids. */
    private final Map<Long, ListedSegment> segments = new LinkedHashMap<>();

    private long nextRunId = FIRST_RUN_ID;

    private RevisionDryRun(TempFolder temp, StoredCalls stored, CompiledConfiguration compiled, RevisionScope scope) {
        this.temp = temp;
        this.compiled = compiled;
        dictionaries = stored.dictionaries()
                .withInMemory(
                        compiled.dictionaryFile().digest(), compiled.catalog().dictionary());
        threads = compiled.configuration().settings().threads();
        stored.files().forEach(file -> stored.segmentsOf(file).forEach(segment -> segments.put(segment.id(), segment)));
        List<SourceFile> files = stored.files().stream()
                .filter(file -> !scope.withdrawnFileIds().contains(file.id()))
                .toList();
        List<ListedSegment> withParts = revise(stored, scope, files).stream()
                .filter(segment -> !segment.partMinutes().isEmpty())
                .toList();
        new AssemblyRounds(compiled.configuration().settings(), threads)
                .forEach(
                        withParts,
                        minutes -> stored.withSegments(List.copyOf(segments.values())),
                        round -> revise(round.stored(), round.scope(), List.of()));
    }

    /** Does what one run would, and returns the segments that it looked at or added. */
    private List<ListedSegment> revise(StoredCalls stored, RevisionScope scope, List<SourceFile> files) {
        long runId = nextRunId++;
        List<LocatedSegment> candidates = scope.candidateSegments(stored);
        List<ListedSegment> added = new ArrayList<>();
        for (SegmentRevision revision : SegmentRevision.writeAll(
                candidates,
                threads,
                () -> new SegmentReviser(compiled, stored, scope),
                id -> temp.path().resolve(runId + "-" + id + ".seg"))) {
            RowReplacement replacement = revision.replacement();
            ListedSegment revised = replacement.segment();
            segments.put(revised.id(), revised.withPendingReplacement(runId, replacement));
            countReplaced(replacement);
            if (revision.written() != null) {
                added.add(revised.unlistedRevision(
                        -1L - segments.size() - added.size(),
                        runId,
                        revision.written(),
                        compiled.dictionaryFile().digest()));
            }
        }
        PendingRun pending =
                new PendingRun(runId, stored.firstKeptPeriod(), List.copyOf(segments.values()), added, files);
        pending.findDuplicates(BucketRange.ALL, threads, ProgressCounter.NONE);
        outcomesAfter.addAll(pending.addedOutcomes());
        OutcomeTally change = pending.changeOfStoredOutcomes();
        for (Outcome outcome : change.outcomes()) {
            long count = change.count(outcome);
            (count < 0 ? outcomesBefore : outcomesAfter).add(outcome, Math.abs(count));
        }
        changedPeriods.or(pending.changedPeriods());
        added.forEach(segment -> segments.put(segment.id(), segment));
        segments.replaceAll((id, segment) -> pending.listedAfterRun(segment));
        return Stream.concat(candidates.stream().map(LocatedSegment::listed), added.stream())
                .toList();
    }

    /** A result that this dry run gave and then replaced is neither a before nor an after. */
    private void countReplaced(RowReplacement replacement) {
        OutcomeTally previous = replacement.previousOutcomes();
        if (replacement.segment().runId() < FIRST_RUN_ID) {
            outcomesBefore.addAll(previous);
        } else {
            previous.outcomes().forEach(outcome -> outcomesAfter.add(outcome, -previous.count(outcome)));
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
        return changedPeriods.stream().mapToObj(Days::yearMonth).toList();
    }

    /** A period's calls as they would be after the revision. They can be read until this dry run is closed. */
    public StoredPeriod period(YearMonth period) {
        List<StoredSegment> ofPeriod = segments.values().stream()
                .filter(segment -> !segment.purged() && segment.periods().contains(Days.epochMonthOf(period)))
                .map(segment -> segment.asStored(ListedSegment.ReplacedRows::stored))
                .toList();
        return new StoredPeriod(period, ofPeriod, dictionaries::get);
    }

    @Override
    public void close() {
        temp.close();
    }
}
