package tollbook.operations.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.Parallel;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.common.time.Days;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.duplicate.DuplicateFinder;
import tollbook.store.duplicate.SegmentKeys;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredCalls;
import tollbook.store.history.StoredPeriod;
import tollbook.store.segment.RowSet;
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
        List<LocatedSegment> candidates = scope.candidateSegments(stored);
        int threads = compiled.configuration().settings().threads();
        Map<Long, SegmentRevision> bySegment = new ConcurrentHashMap<>();
        Parallel.forEach(
                candidates,
                threads,
                () -> new SegmentReviser(compiled, stored, scope),
                (reviser, located) -> reviser.revise(
                                located, temp.path().resolve(located.listed().id() + ".seg"))
                        .ifPresent(revision -> bySegment.put(located.listed().id(), revision)));
        List<SegmentRevision> inOrder = candidates.stream()
                .flatMap(located ->
                        Stream.ofNullable(bySegment.get(located.listed().id())))
                .toList();
        for (SegmentRevision revision : inOrder) {
            replacedBySegment.put(
                    revision.replacement().segment().id(),
                    revision.replacement().rows());
            outcomesBefore.addAll(revision.replacement().previousOutcomes());
        }
        revisions.addAll(new DuplicateFinder()
                .find(
                        segmentsWithoutReplacedRows(null).toList(),
                        inOrder.stream()
                                .map(revision -> revision.written().ref())
                                .toList(),
                        threads,
                        ProgressCounter.NONE));
        for (SegmentKeys revision : revisions) {
            outcomesAfter.addAll(revision.tally());
            revision.summary().changedPeriods().forEach(changedPeriods::set);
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
