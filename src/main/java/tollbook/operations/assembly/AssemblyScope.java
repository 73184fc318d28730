package tollbook.operations.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import tollbook.cdr.assembly.AssembledRecord;
import tollbook.cdr.assembly.CallGroup;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.parse.StoredNumbers;
import tollbook.common.Parallel;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.CdrSource;
import tollbook.config.Settings;
import tollbook.operations.revision.RevisionScope;
import tollbook.store.ListedSegment;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** The scope of a revision that gives stored records what {@link CallGroup#assemble} makes of them. */
public final class AssemblyScope implements RevisionScope {
    private final Map<Long, SegmentResults> bySegmentId = new TreeMap<>();
    private final Settings settings;
    private final List<ListedSegment.Range> purgedMinutes;

    /** @param records in order of row, once they are all added */
    private record SegmentResults(LocatedSegment segment, StoredNumbers numbers, List<AssembledRecord> records) {
        /** The index of the first record at or after a row. */
        int indexOf(int row) {
            int low = 0;
            for (int high = records.size(); low < high; ) {
                int middle = (low + high) >>> 1;
                if (PartSegment.rowOf(records.get(middle).part()) < row) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }

    private AssemblyScope(StoredCalls stored, Settings settings) {
        this.settings = settings;
        purgedMinutes = stored.files().stream()
                .flatMap(file -> stored.segmentsOf(file).stream())
                .filter(ListedSegment::purged)
                .map(ListedSegment::partMinutes)
                .filter(minutes -> !minutes.isEmpty())
                .toList();
    }

    /** Assembles the calls that some segments have a part in. Empty if that would load over {@code maxParts} records. */
    public static Optional<AssemblyScope> of(
            StoredCalls stored, Set<Long> segmentIds, Settings settings, int threads, long maxParts) {
        AssemblyScope scope = new AssemblyScope(stored, settings);
        PartSearch search = new PartSearch(stored, threads);
        boolean fits = search.forEachGroup(segmentIds, maxParts, groups -> {
            for (CallGroup group : groups) {
                group.assemble().forEach(record -> scope.add(search.segmentOf(record.part()), record));
            }
        });
        Parallel.forEach(
                List.copyOf(scope.bySegmentId.values()),
                threads,
                () -> scope,
                (unused, results) -> results.records.sort(Comparator.comparingLong(record -> record.part().position)));
        return fits ? Optional.of(scope) : Optional.empty();
    }

    private void add(LocatedSegment segment, AssembledRecord record) {
        bySegmentId
                .computeIfAbsent(segment.listed().id(), id -> {
                    CdrSource source = segment.file().source(settings);
                    return new SegmentResults(
                            segment,
                            new StoredNumbers(source == null ? DialPlan.NONE : source.dialPlan()),
                            new ArrayList<>());
                })
                .records
                .add(record);
    }

    @Override
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        // An original segment holds each record as it is alone, so it need not be read if that is still the result.
        return bySegmentId.values().stream()
                .filter(results -> results.segment.listed().isRevision()
                        || !results.records.stream().allMatch(AssembledRecord::isAsIfAlone))
                .map(SegmentResults::segment)
                .toList();
    }

    @Override
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        SegmentResults results = resultsOf(block);
        int firstRow = block.rowInSegment(0);
        int end = results.indexOf(firstRow + block.calls().rows);
        for (int i = results.indexOf(firstRow); i < end; i++) {
            AssembledRecord record = results.records.get(i);
            int row = PartSegment.rowOf(record.part()) - firstRow;
            if (mayChange(block.ratedAs(row), record) && differs(block, row, completed(results, block, row, record))) {
                visitor.accept(row);
            }
        }
    }

    /** A write-off stands. So does a join, if the record that was billed for it may have been purged. */
    private boolean mayChange(Outcome stored, AssembledRecord record) {
        return !stored.isWrittenOff()
                && (stored != Outcome.JOINED
                        || purgedMinutes.stream().noneMatch(PartSearch.minutesOf(record.part())::overlaps));
    }

    private static boolean differs(StoredBlock block, int row, AssembledRecord record) {
        CallBlock calls = block.calls();
        Outcome stored = block.ratedAs(row);
        return (record.outcome() == null ? stored.isSetByAssembly() : stored != record.outcome())
                || calls.answerMillis[row] != record.answerMillis()
                || calls.durationMillis[row] != record.durationMillis()
                || calls.calling[row] != record.calling()
                || calls.called[row] != record.called()
                || calls.billed[row] != record.billed();
    }

    /**
     * An assembled record is never parsed again. So here it gets any extension or dial prefix that its source has
     * gained since. Once it is rated, it keeps those numbers as any other call does.
     */
    private static AssembledRecord completed(
            SegmentResults results, StoredBlock block, int row, AssembledRecord record) {
        if (!record.isChanged()
                || (PhoneNumber.isTenDigit(record.calling()) && PhoneNumber.isTenDigit(record.called()))) {
            return record;
        }
        CallBlock calls = block.calls();
        boolean isRated = block.ratedAs(row) == Outcome.RATED;
        boolean keepsCalling =
                isRated && !PhoneNumber.isTenDigit(record.calling()) && calls.calling[row] != calls.parts.calling[row];
        long calling = keepsCalling ? calls.calling[row] : results.numbers.lineOf(record.calling());
        boolean keepsCalled = isRated && record.called() == calls.parts.called[row];
        long called = keepsCalled
                ? calls.called[row]
                : PhoneNumber.withAreaCodeOf(calling, results.numbers.called(record.called()));
        return record.between(calling, called, record.attributes());
    }

    @Override
    public boolean amends() {
        return true;
    }

    @Override
    public void amend(StoredBlock block, int row, CallBlock copies, int copyRow) {
        SegmentResults results = resultsOf(block);
        AssembledRecord record = results.records.get(results.indexOf(block.rowInSegment(row)));
        completed(results, block, row, record).writeTo(copies, copyRow);
    }

    @Override
    public boolean accepts(StoredBlock block, int row, NewResult result) {
        return true;
    }

    private SegmentResults resultsOf(StoredBlock block) {
        return Objects.requireNonNull(bySegmentId.get(block.segment().listed().id()));
    }
}
