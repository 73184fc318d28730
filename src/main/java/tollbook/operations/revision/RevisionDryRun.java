package tollbook.operations.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.common.time.Days;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.RowReplacement;
import tollbook.store.duplicate.DuplicateFinder;
import tollbook.store.duplicate.SegmentKeys;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredCalls;
import tollbook.store.history.StoredPeriod;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/** Carries out a revision in a temporary folder, to show what it would do. Nothing in the data folder changes. */
public final class RevisionDryRun implements AutoCloseable {
    private final TempFolder temp = TempFolder.create();
    private final OutcomeTally outcomesBefore = new OutcomeTally();
    private final OutcomeTally outcomesAfter = new OutcomeTally();
    private final BitSet changedPeriods = new BitSet();
    private final List<LocatedSegment> segments;
    private final RatingDictionaries dictionaries;
    private final Map<Long, RowSet> replacedBySegment = new HashMap<>();
    private final List<SegmentKeys> revisions = new ArrayList<>();
    private final String dictionaryDigest;

    private RevisionDryRun(StoredCalls stored, CompiledConfiguration compiled) {
        segments = stored.segments(null);
        dictionaryDigest = compiled.dictionaryFile().digest();
        dictionaries = stored.dictionaries()
                .withInMemory(dictionaryDigest, compiled.catalog().dictionary());
    }

    public static RevisionDryRun of(StoredCalls stored, CompiledConfiguration compiled, RevisionScope scope) {
        RevisionDryRun dryRun = new RevisionDryRun(stored, compiled);
        try {
            dryRun.revise(stored, compiled, scope);
            return dryRun;
        } catch (RuntimeException e) {
            dryRun.close();
            throw e;
        }
    }

    private void revise(StoredCalls stored, CompiledConfiguration compiled, RevisionScope scope) {
        int threads = compiled.configuration().settings().threads();
        List<SegmentRef> written = new ArrayList<>();
        for (SegmentRevision revision : writeRevisions(
                scope.candidateSegments(stored), threads, () -> new SegmentReviser(compiled, stored, scope))) {
            RowReplacement replacement = revision.replacement();
            replacedBySegment.put(replacement.segment().id(), replacement.rows());
            outcomesBefore.addAll(replacement.previousOutcomes());
            written.add(revision.written().ref());
        }
        // As in a real run, a revised record may turn out to be a duplicate.
        List<StoredSegment> remaining = segmentsWithoutReplacedRows(null).toList();
        revisions.addAll(new DuplicateFinder().find(remaining, written, threads, ProgressCounter.NONE));
        for (SegmentKeys revision : revisions) {
            outcomesAfter.addAll(revision.tally());
            revision.summary().changedPeriods().forEach(changedPeriods::set);
        }
    }

    /** Revises the segments in parallel, and returns the revisions in the order of their segments. */
    private List<SegmentRevision> writeRevisions(
            List<LocatedSegment> candidates, int threads, Supplier<SegmentReviser> revisers) {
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
        return changedPeriods.stream().mapToObj(Days::yearMonth).toList();
    }

    /** A period's calls as they would be after the revision. They can be read until this dry run is closed. */
    public StoredPeriod period(YearMonth period) {
        Stream<StoredSegment> added = revisions.stream()
                .map(revision -> new StoredSegment(revision.ref(), dictionaryDigest, revision.duplicates(), List.of()));
        return new StoredPeriod(
                period,
                Stream.concat(segmentsWithoutReplacedRows(period), added).toList(),
                dictionaries::get);
    }

    private Stream<StoredSegment> segmentsWithoutReplacedRows(@Nullable YearMonth period) {
        return segments.stream().filter(located -> located.mayHold(period)).map(located -> {
            RowSet replaced = replacedBySegment.get(located.listed().id());
            return replaced == null ? located.stored() : located.stored().withReplacedRows(replaced);
        });
    }

    @Override
    public void close() {
        temp.close();
    }
}
