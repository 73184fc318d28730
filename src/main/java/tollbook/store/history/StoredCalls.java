package tollbook.store.history;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.time.Days;
import tollbook.store.DataFolder;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/**
 * A snapshot of the stored calls. Segment files never change, so the database need not stay open while the calls are
 * read.
 */
public final class StoredCalls {
    private final RatingDictionaries dictionaries;
    private final List<SourceFile> files;
    private final Set<Long> withdrawnFileIds;
    private final Map<Long, List<ListedSegment>> segmentsByFile;
    private final Map<Long, OutcomeTally> outcomes;
    private final YearMonth firstKeptPeriod;
    private final long lastRunId;
    private boolean awaitsAssembly;

    private StoredCalls(
            RatingDictionaries dictionaries,
            Map<Long, List<ListedSegment>> segmentsByFile,
            List<SourceFile> files,
            Set<Long> withdrawnFileIds,
            Map<Long, OutcomeTally> outcomes,
            YearMonth firstKeptPeriod,
            long lastRunId) {
        this.firstKeptPeriod = firstKeptPeriod;
        this.dictionaries = dictionaries;
        this.segmentsByFile = segmentsByFile;
        this.files = files;
        this.withdrawnFileIds = withdrawnFileIds;
        this.outcomes = outcomes;
        this.lastRunId = lastRunId;
    }

    /**
     * Takes a snapshot of all calls. The segments are queried before the files: if a run is stored between the two
     * queries, the snapshot only gains files that have no segments.
     */
    public static StoredCalls of(Store store) {
        StoredCalls calls = new StoredCalls(
                new RatingDictionaries(store.folder()),
                byFile(store.segments().stored()),
                store.files().stored(),
                store.files().withdrawnIds(),
                store.outcomes().current(),
                store.firstKeptPeriod(),
                Long.MAX_VALUE);
        calls.awaitsAssembly = !store.assemblyQueue().isEmpty();
        return calls;
    }

    /** Takes a snapshot of one file's calls, without the counts of outcomes. */
    public static StoredCalls ofFile(Store store, SourceFile file) {
        return new StoredCalls(
                new RatingDictionaries(store.folder()),
                Map.of(file.id(), store.segments().storedOfFile(file.id())),
                List.of(file),
                Set.of(),
                Map.of(),
                store.firstKeptPeriod(),
                Long.MAX_VALUE);
    }

    /** Takes a snapshot of the files that have parts of calls within some minutes, without the counts of outcomes. */
    public static StoredCalls withPartsIn(Store store, ListedSegment.Range minutes) {
        return new StoredCalls(
                new RatingDictionaries(store.folder()),
                byFile(store.segments().storedOfFilesWithPartsIn(minutes)),
                store.files().storedWithPartsIn(minutes),
                // A withdrawn file's rows are all replaced, but their keys still lead to the calls that lost them.
                Set.of(),
                Map.of(),
                store.firstKeptPeriod(),
                Long.MAX_VALUE);
    }

    /** The same files with other segments, for a dry run. Those of one file must be in order of position. */
    public StoredCalls withSegments(List<ListedSegment> segments) {
        return new StoredCalls(
                dictionaries, byFile(segments), files, withdrawnFileIds, outcomes, firstKeptPeriod, lastRunId);
    }

    private static Map<Long, List<ListedSegment>> byFile(List<ListedSegment> segments) {
        return segments.stream()
                .collect(Collectors.groupingBy(segment -> segment.input().fileId()));
    }

    public static StoredCalls none(DataFolder folder) {
        return new StoredCalls(
                new RatingDictionaries(folder),
                Map.of(),
                List.of(),
                Set.of(),
                Map.of(),
                Days.yearMonth(0),
                Long.MAX_VALUE);
    }

    /**
     * The calls as they stood after a run, ignoring all later runs. The counts of outcomes stay those of the snapshot.
     */
    public StoredCalls asOf(long runId) {
        return new StoredCalls(dictionaries, segmentsByFile, files, withdrawnFileIds, outcomes, firstKeptPeriod, runId);
    }

    /** Whether some records had yet to be joined into calls. Known only for a snapshot from {@link #of}. */
    public boolean awaitsAssembly() {
        return awaitsAssembly;
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** The first period whose call detail has not been purged. */
    public YearMonth firstKeptPeriod() {
        return firstKeptPeriod;
    }

    /** The segments of a file, including those that have been purged. */
    public List<ListedSegment> segmentsOf(SourceFile file) {
        return segmentsByFile.getOrDefault(file.id(), List.of());
    }

    public RatingDictionaries dictionaries() {
        return dictionaries;
    }

    /** The files that have not been withdrawn. */
    public List<SourceFile> files() {
        return files.stream()
                .filter(file -> !withdrawnFileIds.contains(file.id()))
                .toList();
    }

    /** The count of each outcome among a file's records, according to the database. */
    public OutcomeTally outcomesOf(SourceFile file) {
        return outcomes.getOrDefault(file.id(), new OutcomeTally());
    }

    public OutcomeTally outcomes() {
        return OutcomeTally.sum(outcomes.values());
    }

    public StoredPeriod period(YearMonth period) {
        return new StoredPeriod(
                period, segments(period).stream().map(LocatedSegment::stored).toList(), dictionaries::get);
    }

    /**
     * The segments that may have records of a period, or of any period if it is null, in the order in which they were
     * read. Purged segments are left out.
     */
    public List<LocatedSegment> segments(@Nullable YearMonth period) {
        List<LocatedSegment> segments = new ArrayList<>();
        // The calls of a withdrawn file are still part of the bills that were made before.
        for (SourceFile file : lastRunId == Long.MAX_VALUE ? files() : files) {
            long firstRecord = file.start().recordsBefore() + 1;
            long firstLine = file.start().linesBefore() + 1;
            for (ListedSegment segment : segmentsOf(file)) {
                segments.add(new LocatedSegment(
                        segment,
                        segment.asStored(rows -> rows.stored() && rows.runId() <= lastRunId),
                        file,
                        firstRecord,
                        firstLine));
                firstRecord += segment.isRevision() ? 0 : segment.records();
                firstLine += segment.isRevision() ? 0 : segment.input().lineFeeds();
            }
        }
        return segments.stream()
                .filter(located -> located.mayHold(period)
                        && !located.listed().purged()
                        && located.listed().runId() <= lastRunId)
                .toList();
    }

    /** Whether any of a period's records is a rated call. A period keeps its usage version when its last call goes. */
    public boolean hasRatedCalls(YearMonth period) {
        StoredBlock cursor = new StoredBlock(dictionaries);
        boolean[] found = {false};
        return segments(period).stream().anyMatch(located -> {
            cursor.visit(
                    located, block -> block.forEachRow(period, row -> found[0] |= block.outcome(row) == Outcome.RATED));
            return found[0];
        });
    }

    public void forEachBlock(List<LocatedSegment> segments, Consumer<StoredBlock> visitor) {
        StoredBlock block = new StoredBlock(dictionaries);
        segments.forEach(located -> block.visit(located, visitor));
    }
}
