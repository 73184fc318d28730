package tollbook.operations.revision;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.duplicate.OrphanFinder;
import tollbook.store.history.CutRecords;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/** Stored rows that do not count, and that a revision is to bring back. Immutable. */
public final class HiddenRecords {
    public static final HiddenRecords NONE = new HiddenRecords(Map.of());

    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    private final Map<SegmentRef, BitSet> rowsBySegment;

    private HiddenRecords(Map<SegmentRef, BitSet> rowsBySegment) {
        this.rowsBySegment = rowsBySegment;
    }

    /**
     * The duplicates in segments of formats 1 and 2 that are not plain repeats, such as a caller's record that came
     * after the called party's.
     */
    public static HiddenRecords inOldFormats(StoredCalls calls) {
        return new HiddenRecords(OrphanFinder.inOldFormats(asStored(calls.segments(null).stream()), THREADS));
    }

    /** The records of other files that do not count only because of these files. */
    static HiddenRecords behind(Set<Long> fileIds, StoredCalls calls) {
        List<LocatedSegment> segments = calls.segments(null);
        Predicate<LocatedSegment> isWithdrawn =
                segment -> fileIds.contains(segment.file().id());
        ListedSegment.Range buckets = segments.stream()
                .filter(isWithdrawn)
                .map(segment -> segment.listed().buckets())
                .reduce(ListedSegment.Range.EMPTY, ListedSegment.Range::union);
        Map<SegmentRef, BitSet> rows = new HashMap<>(OrphanFinder.afterWithdrawal(
                asStored(segments.stream().filter(isWithdrawn)),
                asStored(segments.stream()
                        .filter(isWithdrawn.negate())
                        .filter(segment -> segment.listed().buckets().overlaps(buckets))),
                THREADS));
        findLastRecords(fileIds, calls)
                .forEach(last -> rows.computeIfAbsent(last.segment().ref(), unused -> new BitSet())
                        .set(last.row()));
        return new HiddenRecords(rows);
    }

    /** A file's unfinished last record gives way to a whole copy of the file, or to the part by which the file grew. */
    private static Stream<CutRecords.StoredRow> findLastRecords(Set<Long> fileIds, StoredCalls calls) {
        List<SourceFile> files = calls.files();
        CutRecords cutRecords = new CutRecords(
                files,
                files.stream().flatMap(file -> calls.segmentsOf(file).stream()).toList());
        Stream<CutRecords.StoredRow> cut = cutRecords.find(id -> !fileIds.contains(id), fileIds::contains).stream()
                .filter(last ->
                        !isReplaced(last) && asStored(last).duplicates().rows().get(last.row()));
        Set<Long> stillContinued = files.stream()
                .filter(file -> !fileIds.contains(file.id()))
                .map(file -> file.start().previousFileId())
                .collect(Collectors.toSet());
        Stream<CutRecords.StoredRow> readAgain = files.stream()
                .filter(file -> fileIds.contains(file.id()))
                .map(file -> file.start().previousFileId())
                .filter(id -> !fileIds.contains(id) && !stillContinued.contains(id))
                .flatMap(id -> cutRecords.unfinishedLastRecordOf(id).stream())
                .filter(HiddenRecords::isReplaced);
        return Stream.concat(cut, readAgain);
    }

    private static boolean isReplaced(CutRecords.StoredRow row) {
        return asStored(row).replacedRows().get(row.row());
    }

    private static StoredSegment asStored(CutRecords.StoredRow row) {
        return row.segment().asStored(ListedSegment.ReplacedRows::stored);
    }

    private static List<StoredSegment> asStored(Stream<LocatedSegment> segments) {
        return segments.map(LocatedSegment::stored).toList();
    }

    public boolean hasAnyIn(LocatedSegment segment) {
        return rowsBySegment.containsKey(segment.stored().ref());
    }

    public boolean contains(StoredBlock block, int row) {
        BitSet rows = rowsBySegment.get(block.segment().stored().ref());
        return rows != null && rows.get(block.rowInSegment(row));
    }
}
