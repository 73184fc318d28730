package tollbook.store.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.rating.result.RatingDecision;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.segment.SegmentRows;

/**
 * Finds the records that were cut short when a file was copied, and that another file has in full. Such a record may
 * even look complete, with a duration of 60 for 600, so its fingerprint does not show it to be a duplicate.
 *
 * <p>A record qualifies if it ends its file with no line feed, and a longer file of the same layout has, at the same
 * place and after the same call, a record that {@link RecordAsRead#isStartOf starts with it}. No switch file is read.
 */
public final class CutRecords {
    private final Map<Long, List<Part>> partsByFile = new HashMap<>();
    private final Map<Long, List<ListedSegment>> segmentsByFile;

    /** A segment as first read, with the number of its first record in the file. */
    private record Part(SourceFile file, ListedSegment segment, long firstRecord) {
        long lastRecord() {
            return firstRecord + segment.records() - 1;
        }

        boolean holds(long recordNumber) {
            return !segment.purged() && recordNumber >= firstRecord && recordNumber <= lastRecord();
        }
    }

    /** The newest stored result of a record. The row may have been replaced since, with no new result. */
    public record StoredRow(ListedSegment segment, int row, Outcome ratedAs) {}

    /** @param segments the files' segments; those of one file in order of position */
    public CutRecords(List<SourceFile> files, List<ListedSegment> segments) {
        segmentsByFile = segments.stream()
                .collect(Collectors.groupingBy(segment -> segment.input().fileId()));
        for (SourceFile file : files) {
            List<Part> parts = new ArrayList<>();
            long firstRecord = file.start().recordsBefore() + 1;
            for (ListedSegment segment : segmentsByFile.getOrDefault(file.id(), List.of())) {
                if (!segment.isRevision()) {
                    parts.add(new Part(file, segment, firstRecord));
                    firstRecord += segment.records();
                }
            }
            partsByFile.put(file.id(), parts);
        }
    }

    /** The last records of the files that {@code cutFileIds} chooses, which a file of {@code wholeFileIds} has in full. */
    public List<StoredRow> find(LongPredicate cutFileIds, LongPredicate wholeFileIds) {
        List<Part> wholes = partsOf(wholeFileIds);
        return partsOf(cutFileIds).stream()
                .filter(cut -> cut.segment.input().endsMidLine() && cut.holds(cut.lastRecord()))
                .filter(cut -> wholes.stream().anyMatch(whole -> mayComplete(whole, cut) && completes(whole, cut)))
                .map(this::newestRowOfLastRecord)
                .toList();
    }

    /** The newest result of a file's last record, if the file ends in the middle of a line and is not purged. */
    public Optional<StoredRow> unfinishedLastRecordOf(long fileId) {
        return partsOf(id -> id == fileId).stream()
                .filter(part -> part.segment.input().endsMidLine() && part.holds(part.lastRecord()))
                .findAny()
                .map(this::newestRowOfLastRecord);
    }

    private List<Part> partsOf(LongPredicate fileIds) {
        return partsByFile.entrySet().stream()
                .filter(entry -> fileIds.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    /** Rules out nearly every pair by what the database lists. */
    private static boolean mayComplete(Part whole, Part cut) {
        long number = cut.lastRecord();
        long cutAt = cut.segment.input().end();
        boolean mayShareNoCall = cut.segment.buckets().isEmpty()
                || (number > 1 && (number == cut.firstRecord || number == whole.firstRecord));
        return whole.holds(number)
                && whole.segment.input().start() < cutAt
                && whole.segment.input().end() > cutAt
                && (mayShareNoCall || whole.segment.buckets().overlaps(cut.segment.buckets()))
                && whole.file.layout().format().equals(cut.file.layout().format())
                && whole.file.layout().header().equals(cut.file.layout().header());
    }

    private boolean completes(Part whole, Part cut) {
        long number = cut.lastRecord();
        RecordAsRead start = read(cut.file, number);
        RecordAsRead full = read(whole.file, number);
        if (start == null || full == null) {
            return false;
        }
        if (number == 1) {
            return start.isStartOf(full, /* followsSameCall= */ false);
        }
        RecordAsRead beforeStart = read(cut.file, number - 1);
        RecordAsRead beforeFull = read(whole.file, number - 1);
        return beforeStart != null
                && beforeFull != null
                && beforeStart.isSameCall(beforeFull)
                && start.isStartOf(full, /* followsSameCall= */ true);
    }

    /** Reads a record of the file, or of a file that it grew from. Null if the record has been purged. */
    private @Nullable RecordAsRead read(SourceFile file, long number) {
        List<Part> parts = partsByFile.getOrDefault(file.id(), List.of());
        if (number <= file.start().recordsBefore()) {
            List<Part> earlier = partsByFile.getOrDefault(file.start().previousFileId(), List.of());
            return earlier.isEmpty() ? null : read(earlier.get(0).file, number);
        }
        List<RecordAsRead> found = new ArrayList<>();
        parts.stream().filter(part -> part.holds(number)).forEach(part -> {
            int row = (int) (number - part.firstRecord);
            SegmentRows.forEachRow(
                    part.segment.ref(),
                    row,
                    row,
                    (reader, inBlock, inSegment) -> found.add(RecordAsRead.of(reader, inBlock)));
        });
        return found.isEmpty() ? null : found.get(0);
    }

    /** A revision keeps the order of its rows, so the file's last record can only be the last row of a segment. */
    private StoredRow newestRowOfLastRecord(Part part) {
        List<StoredRow> rows = new ArrayList<>();
        for (ListedSegment segment : segmentsByFile.getOrDefault(part.file.id(), List.of())) {
            if (!segment.purged()
                    && segment.input().end() == part.segment.input().end()) {
                int last = segment.records() - 1;
                SegmentRows.forEachRow(segment.ref(), last, last, (reader, row, rowInSegment) -> {
                    if (!segment.isRevision() || reader.calls.recordNumber[row] == part.lastRecord()) {
                        rows.add(new StoredRow(segment, last, RatingDecision.outcome(reader.rated.decision[row])));
                    }
                });
            }
        }
        return Collections.max(rows, Comparator.comparingLong(row -> row.segment.runId()));
    }
}
