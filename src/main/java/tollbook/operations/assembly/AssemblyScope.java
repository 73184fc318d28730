package tollbook.operations.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import tollbook.cdr.assembly.AssembledRecord;
import tollbook.cdr.assembly.CallGroup;
import tollbook.cdr.assembly.Part;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.Parallel;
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

    /** The records that would stand for a call of which more has just been read. */
    private final Set<Part> continued = new HashSet<>();

    private final Set<Part> continuedButWrittenOff = ConcurrentHashMap.newKeySet();

    /** @param records in order of row, once they are all added */
    private record SegmentResults(LocatedSegment segment, NumberCompletion numbers, List<AssembledRecord> records) {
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

    private AssemblyScope(Settings settings) {
        this.settings = settings;
    }

    /** Assembles the calls that some segments have a part in. Empty if that would load over {@code maxParts} records. */
    public static Optional<AssemblyScope> of(
            StoredCalls stored, Set<Long> segmentIds, Settings settings, int threads, long maxParts) {
        AssemblyScope scope = new AssemblyScope(settings);
        PartSearch search = new PartSearch(stored, threads);
        PurgedCalls purged = new PurgedCalls(stored, search);
        Consumer<AssembledRecord> add = record -> scope.add(search.segmentOf(record.part()), record);
        boolean fits = search.forEachGroup(segmentIds, maxParts, groups -> {
            List<List<AssembledRecord>> calls =
                    groups.stream().map(CallGroup::assemble).toList();
            synchronized (scope) {
                for (List<AssembledRecord> call : calls) {
                    scope.noteIfContinued(call, search, segmentIds);
                    if (!purged.hold(call)) {
                        call.forEach(add);
                    }
                }
            }
        });
        purged.release(add);
        Parallel.forEach(
                List.copyOf(scope.bySegmentId.values()),
                threads,
                () -> scope,
                (unused, results) -> results.records.sort(Comparator.comparingLong(record -> record.part().position)));
        return fits ? Optional.of(scope) : Optional.empty();
    }

    private void noteIfContinued(List<AssembledRecord> call, PartSearch search, Set<Long> segmentIds) {
        boolean hasNew = false;
        for (AssembledRecord record : call) {
            ListedSegment segment = search.segmentOf(record.part()).listed();
            hasNew |= !segment.isRevision() && segmentIds.contains(segment.id());
        }
        for (AssembledRecord record : call) {
            // Only a revision can hold a write-off.
            if (hasNew
                    && record.outcome() != Outcome.JOINED
                    && search.segmentOf(record.part()).listed().isRevision()) {
                continued.add(record.part());
            }
        }
    }

    /** How many written-off records would stand for a call of which more has come. Known after the revision. */
    int continuedButWrittenOff() {
        return continuedButWrittenOff.size();
    }

    private void add(LocatedSegment segment, AssembledRecord record) {
        SegmentResults results = bySegmentId.get(segment.listed().id());
        if (results == null) {
            results = new SegmentResults(
                    segment, new NumberCompletion(segment.file().source(settings)), new ArrayList<>());
            bySegmentId.put(segment.listed().id(), results);
        }
        results.records.add(record);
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
            if (block.ratedAs(row).isWrittenOff()) {
                if (continued.contains(record.part())) {
                    continuedButWrittenOff.add(record.part());
                }
            } else if (differs(block, row, results.numbers.complete(record, block, row))) {
                visitor.accept(row);
            }
        }
    }

    private static boolean differs(StoredBlock block, int row, AssembledRecord record) {
        CallBlock calls = block.calls();
        Outcome stored = block.ratedAs(row);
        return (record.outcome() == null ? stored.isSetByAssembly() : stored != record.outcome())
                || calls.answerMillis[row] != record.answerMillis()
                || calls.durationMillis[row] != record.durationMillis()
                || calls.calling[row] != record.calling()
                || calls.called[row] != record.called()
                || calls.billed[row] != record.billed()
                || !calls.supplier.nameAt(row).equals(record.supplier());
    }

    @Override
    public boolean amends() {
        return true;
    }

    @Override
    public void amend(StoredBlock block, int row, CallBlock copies, int copyRow) {
        SegmentResults results = resultsOf(block);
        AssembledRecord record = results.records.get(results.indexOf(block.rowInSegment(row)));
        results.numbers.complete(record, block, row).writeTo(copies, copyRow);
        NumberCompletion.mark(record, copies, copyRow);
    }

    @Override
    public boolean accepts(StoredBlock block, int row, NewResult result) {
        return true;
    }

    private SegmentResults resultsOf(StoredBlock block) {
        return Objects.requireNonNull(bySegmentId.get(block.segment().listed().id()));
    }
}
