package tollbook.store.history;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ProgressCounter;
import tollbook.common.time.Days;
import tollbook.store.JobRequest;
import tollbook.store.ListedSegment;
import tollbook.store.ListedSegments;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.duplicate.DuplicateFinder;
import tollbook.store.duplicate.DuplicateFindings;
import tollbook.store.duplicate.SegmentKeys;
import tollbook.store.segment.SegmentRows;
import tollbook.store.segment.StoredSegment;

/**
 * A run whose segments are written but do not count yet. It compares the run's records with each other and with the
 * stored calls, and tells what storing the run would change. A job and a dry run both use it, so they cannot differ.
 * For one thread.
 */
public final class PendingRun {
    private final long runId;
    private final int firstKeptPeriod;
    private final List<ListedSegment> stored;
    private final List<ListedSegment> added;
    private final Map<Long, ListedSegment> segmentsById = new HashMap<>();
    /** The keys of the segments that have been looked at, by segment id. */
    private final Map<Long, SegmentKeys> keys = new HashMap<>();

    /**
     * @param stored the stored segments, with the rows that the run replaces
     * @param added the run's own segments, in order of file and position
     * @param files the files whose records will count once the run is stored
     */
    public PendingRun(
            long runId,
            YearMonth firstKeptPeriod,
            List<ListedSegment> stored,
            List<ListedSegment> added,
            List<SourceFile> files) {
        this.runId = runId;
        this.firstKeptPeriod = Days.epochMonthOf(firstKeptPeriod);
        this.stored = stored.stream().filter(segment -> !segment.purged()).toList();
        this.added = added;
        List<ListedSegment> all = Stream.concat(stored.stream(), added.stream()).toList();
        all.forEach(segment -> segmentsById.put(segment.id(), segment));
        markCutRecords(new CutRecords(files, all));
    }

    /** Loads a run from the database. */
    public static PendingRun load(Store store, long runId) {
        ListedSegments segments = store.segments();
        List<ListedSegment> added = segments.ofRun(runId);
        if (!segments.anyEndsMidLine() && segments.idsRevisedBy(runId).isEmpty()) {
            // The usual night: only the segments of the same hours matter, however many years are stored.
            return withSameHours(store, runId, added);
        }
        Set<Long> withdrawnFileIds = store.runs().get(runId).kind() == JobRequest.Kind.WITHDRAW
                ? segments.fileIdsReplacedWithNothingBy(runId)
                : Set.of();
        List<SourceFile> files = Stream.concat(store.files().current().stream(), store.files().ofRun(runId).stream())
                .filter(file -> !withdrawnFileIds.contains(file.id()))
                .toList();
        return new PendingRun(runId, store.firstKeptPeriod(), segments.stored(), added, files);
    }

    /** Loads a run that brings no record and takes none away, but only gives stored records new results. */
    public static PendingRun loadNewResults(Store store, long runId) {
        return withSameHours(store, runId, store.segments().ofRun(runId));
    }

    private static PendingRun withSameHours(Store store, long runId, List<ListedSegment> added) {
        ListedSegment.Range buckets = bucketsOf(added.stream());
        List<ListedSegment> nearby = store.segments().storedInBuckets(buckets.first(), buckets.last());
        return new PendingRun(runId, store.firstKeptPeriod(), nearby, added, List.of());
    }

    private void markCutRecords(CutRecords cutRecords) {
        Set<Long> changedFiles = fileIdsOf(added.stream());
        Set<Long> newFiles = fileIdsOf(added.stream().filter(segment -> !segment.isRevision()));
        Stream.concat(
                        cutRecords.find(changedFiles::contains, id -> true).stream(),
                        cutRecords.find(id -> !changedFiles.contains(id), newFiles::contains).stream())
                .filter(cut -> {
                    StoredSegment segment = withRun(cut.segment());
                    return !segment.replacedRows().get(cut.row())
                            && !segment.duplicates().rows().get(cut.row());
                })
                .forEach(cut -> keysOf(cut.segment()).markCutShort(cut.row(), cut.ratedAs()));
    }

    /** Compares the records within a range of buckets. */
    public void findDuplicates(BucketRange range, int threads, ProgressCounter progress) {
        ListedSegment.Range changed =
                bucketsOf(Stream.concat(added.stream(), stored.stream().filter(this::isChanged)));
        BucketRange searched = range.limitedTo(changed.first(), changed.last());
        ListedSegment.Range buckets = new ListedSegment.Range(searched.first(), searched.last());
        new DuplicateFinder(searched).find(keysIn(stored, buckets), keysIn(added, buckets), threads, progress);
        keys.forEach(this::keepConflictsOfPurgedPeriods);
    }

    /** The billed copy of such a call may be gone only because it was purged. */
    private void keepConflictsOfPurgedPeriods(long segmentId, SegmentKeys segment) {
        BitSet released = segment.releasedConflicts();
        ListedSegment listed = segmentWithId(segmentId);
        if (!released.isEmpty() && listed.periods().first() < firstKeptPeriod) {
            SegmentRows.forEachRow(listed.ref(), (reader, row, rowInSegment) -> {
                if (released.get(rowInSegment) && reader.rated.period[row] < firstKeptPeriod) {
                    segment.setConflict(rowInSegment, true);
                }
            });
        }
    }

    /** What {@link #findDuplicates} found, in the form that the database keeps for a remote worker. */
    public byte[] encodeFindings() {
        return DuplicateFindings.encode(keys);
    }

    /** Takes a worker's findings for one range of buckets, in place of {@link #findDuplicates}. */
    public void applyFindings(byte[] findings) {
        DuplicateFindings.apply(findings, id -> keysOf(segmentWithId(id)));
    }

    /** The count of each outcome among the run's own records. */
    public OutcomeTally addedOutcomes() {
        return OutcomeTally.sum(
                added.stream().map(segment -> keysOf(segment).tally()).toList());
    }

    /** What the comparison adds to the count of each outcome among the stored records. The counts add up to zero. */
    public OutcomeTally changeOfStoredOutcomes() {
        return OutcomeTally.sum(stored.stream()
                .filter(this::hasNewMarks)
                .map(segment -> keysOf(segment).change())
                .toList());
    }

    /** The periods in which a rated call starts or stops counting. A new cost alone changes no period. */
    public BitSet changedPeriods() {
        BitSet periods = new BitSet();
        Set<ListedSegment.InputRange> sameUsage = inputsWithOnlyNewCosts();
        for (ListedSegment segment : added) {
            if (!sameUsage.contains(segment.input())) {
                BitSet counting = afterRun(segment).excludedRows();
                counting.flip(0, segment.records());
                SegmentRows.addRatedPeriods(segment.ref(), counting, periods);
            }
        }
        stored.stream()
                .filter(segment -> isChanged(segment) && !sameUsage.contains(segment.input()))
                .forEach(segment -> {
                    BitSet changed =
                            segment.asStored(ListedSegment.ReplacedRows::stored).excludedRows();
                    changed.xor(afterRun(segment).excludedRows());
                    SegmentRows.addRatedPeriods(segment.ref(), changed, periods);
                });
        return periods;
    }

    /** A segment and all its revisions have the same input. */
    private Set<ListedSegment.InputRange> inputsWithOnlyNewCosts() {
        Set<ListedSegment.InputRange> inputs = new HashSet<>();
        stored.stream().filter(this::hasOnlyNewCosts).forEach(segment -> inputs.add(segment.input()));
        stored.stream()
                .filter(segment -> isChanged(segment) && !hasOnlyNewCosts(segment))
                .forEach(segment -> inputs.remove(segment.input()));
        added.stream()
                .filter(segment -> inputs.contains(segment.input())
                        && !afterRun(segment).excludedRows().isEmpty())
                .forEach(segment -> inputs.remove(segment.input()));
        return inputs;
    }

    private boolean hasOnlyNewCosts(ListedSegment segment) {
        return !hasNewMarks(segment)
                && segment.replaced().stream().anyMatch(rows -> rows.runId() == runId && rows.costsOnly());
    }

    /** A segment as it will be listed once the run is stored. */
    public ListedSegment listedAfterRun(ListedSegment segment) {
        return isChanged(segment) ? segment.afterRun(runId, afterRun(segment)) : segment;
    }

    /** Saves the duplicates, the conflicts and the counts. Call it in the transaction that stores the run. */
    public void save(Store store) {
        Map<Long, OutcomeTally> countsByFile = new HashMap<>();
        for (ListedSegment segment : added) {
            StoredSegment result = afterRun(segment);
            store.segments().setDuplicates(segment, result.duplicates());
            if (!result.conflicts().rows().isEmpty()) {
                saveMarks(store, segment);
            }
            countsByFile
                    .computeIfAbsent(segment.input().fileId(), id -> new OutcomeTally())
                    .addAll(keysOf(segment).tally());
        }
        countsByFile.forEach((fileId, counts) -> store.outcomes().add(runId, fileId, counts));
        stored.stream().filter(this::hasNewMarks).forEach(segment -> {
            saveMarks(store, segment);
            store.outcomes()
                    .add(runId, segment.input().fileId(), keysOf(segment).change());
        });
    }

    private void saveMarks(Store store, ListedSegment segment) {
        StoredSegment result = afterRun(segment);
        store.segments()
                .setCopyMarks(runId, segment, new ListedSegment.CopyMarks(result.duplicates(), result.conflicts()));
    }

    private boolean isChanged(ListedSegment segment) {
        return hasNewMarks(segment) || segment.replaced().stream().anyMatch(rows -> rows.runId() == runId);
    }

    private boolean hasNewMarks(ListedSegment segment) {
        SegmentKeys found = keys.get(segment.id());
        return found != null && found.hasChanged();
    }

    private StoredSegment afterRun(ListedSegment segment) {
        return hasNewMarks(segment) ? keysOf(segment).result() : withRun(segment);
    }

    /** Leaves out the rows that this run replaces. A row's replacement would otherwise be its duplicate. */
    private StoredSegment withRun(ListedSegment segment) {
        return segment.asStored(rows -> rows.stored() || rows.runId() == runId);
    }

    private ListedSegment segmentWithId(long id) {
        return Objects.requireNonNull(segmentsById.get(id));
    }

    private SegmentKeys keysOf(ListedSegment segment) {
        return keys.computeIfAbsent(segment.id(), id -> new SegmentKeys(withRun(segment)));
    }

    private List<SegmentKeys> keysIn(List<ListedSegment> segments, ListedSegment.Range buckets) {
        return segments.stream()
                .filter(segment -> segment.buckets().overlaps(buckets))
                .map(this::keysOf)
                .toList();
    }

    private static ListedSegment.Range bucketsOf(Stream<ListedSegment> segments) {
        return segments.map(ListedSegment::buckets).reduce(ListedSegment.Range.EMPTY, ListedSegment.Range::union);
    }

    private static Set<Long> fileIdsOf(Stream<ListedSegment> segments) {
        return segments.map(segment -> segment.input().fileId()).collect(Collectors.toSet());
    }
}
