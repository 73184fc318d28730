package tollbook.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.time.Days;
import tollbook.store.segment.RecordSummary;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentFooter;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.SegmentWriter;

/**
 * The tables {@code listed_segment} and {@code replacement}: the list of segments, and which of their rows have been
 * replaced. Every query returns segments in order of file and position, with each revision after the segment that it
 * revises.
 */
public final class ListedSegments {
    /**
     * Segments and replacements are read in one statement, so that a reader never sees rows as replaced without also
     * seeing the segment that replaces them.
     */
    private static final String SELECT =
            "SELECT s.*, r.ledger_digest, p.run_id AS replacer, p.replaced_rows, pr.stored AS replacer_stored,"
                    + " p.all_duplicate_rows, p.all_conflicting_rows, p.costs_only"
                    + " FROM listed_segment s JOIN run r ON r.id = s.run_id"
                    + " LEFT JOIN replacement p ON p.segment_id = s.id LEFT JOIN run pr ON pr.id = p.run_id WHERE ";

    private static final String ORDER_BY = " ORDER BY s.file_id, s.start_offset, s.run_id, s.parent_id";

    private final JdbcTemplate jdbc;
    private final DataFolder folder;

    /** An amount of input. */
    public record InputSize(long bytes, long records) {}

    ListedSegments(JdbcTemplate jdbc, DataFolder folder) {
        this.jdbc = jdbc;
        this.folder = folder;
    }

    /** Lists a segment that was read from a switch file. The segment's file must already be synced. */
    public void add(long runId, long fileId, String fenceToken, SegmentWriter.WrittenSegment written) {
        List<SegmentFooter.Block> blocks = written.footer().blocks();
        long lineFeeds =
                blocks.stream().mapToLong(block -> block.span().lineFeeds()).sum();
        insert(
                runId,
                0,
                fenceToken,
                new ListedSegment.InputRange(
                        fileId,
                        blocks.get(0).span().start(),
                        blocks.get(blocks.size() - 1).span().end(),
                        lineFeeds,
                        written.endsMidLine()),
                written);
    }

    /** Lists a revision, and marks the rows that it replaces. The revision's file must already be synced. */
    public void addRevision(long runId, RowReplacement replacement, SegmentWriter.WrittenSegment written) {
        insert(runId, replacement.segment().id(), "", replacement.segment().input(), written);
        markReplaced(runId, replacement);
    }

    /** Marks rows as replaced by a run. They stop counting when that run is stored. */
    public void markReplaced(long runId, RowReplacement replacement) {
        ListedSegment segment = replacement.segment();
        jdbc.update(
                "INSERT INTO replacement (segment_id, run_id, replaced_rows, costs_only) VALUES (?, ?, ?, ?)",
                segment.id(),
                runId,
                replacement.rows().toBytes(),
                replacement.costsOnly());
        new OutcomeCounts(jdbc).subtract(runId, segment.input().fileId(), replacement.previousOutcomes());
    }

    /** Notes that a run found nothing to change in a segment, so that a restart can skip the segment. */
    public void markUnchanged(long runId, ListedSegment segment) {
        jdbc.update("INSERT INTO replacement (segment_id, run_id) VALUES (?, ?)", segment.id(), runId);
    }

    public void deleteUnchangedMarks(long runId) {
        jdbc.update("DELETE FROM replacement WHERE run_id = ? AND replaced_rows IS NULL", runId);
    }

    /** The ids of the segments that a run has finished revising. */
    public Set<Long> idsRevisedBy(long runId) {
        return Set.copyOf(
                jdbc.query("SELECT segment_id FROM replacement WHERE run_id = ?", (row, n) -> row.getLong(1), runId));
    }

    /** The files of which a run replaces rows, and for which it has no segment. A withdrawal takes back these files. */
    public Set<Long> fileIdsReplacedWithNothingBy(long runId) {
        return Set.copyOf(jdbc.query(
                "SELECT s.file_id FROM replacement p JOIN listed_segment s ON s.id = p.segment_id"
                        + " WHERE p.run_id = ? AND p.replaced_rows IS NOT NULL"
                        + " EXCEPT SELECT file_id FROM listed_segment WHERE run_id = ?",
                (row, n) -> row.getLong(1),
                runId,
                runId));
    }

    public void setDuplicates(ListedSegment segment, RowSet rows) {
        jdbc.update("UPDATE listed_segment SET duplicate_rows = ? WHERE id = ?", rows.toBytes(), segment.id());
    }

    /** Sets all of a segment's duplicates and conflicting copies, as of a run. */
    public void setCopyMarks(long runId, ListedSegment segment, ListedSegment.CopyMarks marks) {
        if (jdbc.queryForList("SELECT 1 FROM replacement WHERE segment_id = ? AND run_id = ?", segment.id(), runId)
                .isEmpty()) {
            markUnchanged(runId, segment);
        }
        jdbc.update(
                "UPDATE replacement SET replaced_rows = COALESCE(replaced_rows, ?), all_duplicate_rows = ?,"
                        + " all_conflicting_rows = ? WHERE segment_id = ? AND run_id = ?",
                RowSet.NONE.toBytes(),
                marks.duplicates().toBytes(),
                marks.conflicts().toBytes(),
                segment.id(),
                runId);
    }

    /** Whether any segment that is not purged ends in the middle of a line. */
    public boolean anyEndsMidLine() {
        return !jdbc.queryForList("SELECT 1 FROM listed_segment WHERE ends_mid_line AND NOT purged LIMIT 1")
                .isEmpty();
    }

    /**
     * The offset at which rating of a part resumes: the end of its last committed segment, or else the part's start.
     */
    public long resumeOffset(FilePart part) {
        Long end = jdbc.queryForObject(
                "SELECT MAX(end_offset) FROM listed_segment WHERE file_id = ? AND start_offset >= ? AND start_offset < ?",
                Long.class,
                part.fileId(),
                part.start(),
                part.end());
        return end == null ? part.start() : end;
    }

    /** How much input a run's segments hold so far. */
    public InputSize inputSizeOf(long runId) {
        return jdbc.query(
                        "SELECT SUM(end_offset - start_offset), SUM(records) FROM listed_segment WHERE run_id = ?",
                        (row, n) -> new InputSize(row.getLong(1), row.getLong(2)),
                        runId)
                .get(0);
    }

    public ListedSegment get(long id) {
        return query("s.id = ?", id).get(0);
    }

    public List<ListedSegment> ofRun(long runId) {
        return query("s.run_id = ?", runId);
    }

    /** The segments of a file as it was first read, without their revisions. */
    public List<ListedSegment> originalsOfFile(long fileId) {
        return query("s.file_id = ? AND s.parent_id = 0", fileId);
    }

    public List<ListedSegment> storedOfFile(long fileId) {
        return query("s.file_id = ? AND r.stored", fileId);
    }

    public List<ListedSegment> stored() {
        return query("r.stored");
    }

    public List<ListedSegment> storedInPeriod(YearMonth period) {
        return query(
                "r.stored AND NOT s.purged AND ? BETWEEN s.first_period AND s.last_period", Days.epochMonthOf(period));
    }

    public List<ListedSegment> storedInBuckets(int first, int last) {
        return query("r.stored AND NOT s.purged AND s.last_bucket >= ? AND s.first_bucket <= ?", first, last);
    }

    /** The segments in the {@link AssemblyQueue}. */
    public List<ListedSegment> awaitingAssembly() {
        return query("s.assembly_due = TRUE");
    }

    /** All the stored segments of the files that have parts of calls within some minutes. */
    public List<ListedSegment> storedOfFilesWithPartsIn(ListedSegment.Range minutes) {
        return query(
                "r.stored AND s.file_id IN (" + AssemblyQueue.FILES_WITH_PARTS_IN + ")",
                minutes.first(),
                minutes.last());
    }

    void markPurged(ListedSegment segment) {
        new InputChecksums(jdbc).keep(segment);
        jdbc.update("UPDATE listed_segment SET purged = TRUE WHERE id = ?", segment.id());
    }

    void discardRun(long runId) {
        jdbc.update("DELETE FROM replacement WHERE run_id = ?", runId);
        jdbc.update("DELETE FROM listed_segment WHERE run_id = ?", runId);
    }

    private void insert(
            long runId,
            long parentId,
            String fenceToken,
            ListedSegment.InputRange input,
            SegmentWriter.WrittenSegment written) {
        RecordSummary summary = written.footer().summary();
        ListedSegment.Range buckets = ListedSegment.Range.of(written.footer().buckets());
        jdbc.update(
                "INSERT INTO listed_segment (run_id, parent_id, file_id, start_offset, end_offset, records, line_feeds, checksum,"
                        + " first_bucket, last_bucket, first_period, last_period, claim, input_checksum, ends_mid_line,"
                        + " first_part_minute, last_part_minute) VALUES (?" + ", ?".repeat(16) + ")",
                runId,
                parentId,
                input.fileId(),
                input.start(),
                input.end(),
                (int) summary.tally().total(),
                input.lineFeeds(),
                written.ref().checksum(),
                buckets.first(),
                buckets.last(),
                summary.firstPeriod(),
                summary.lastPeriod(),
                fenceToken,
                parentId == 0 ? InputChecksums.of(written.footer()) : null,
                parentId == 0 && input.endsMidLine(),
                written.footer().parts().firstMinute(),
                written.footer().parts().lastMinute());
    }

    private List<ListedSegment> query(String condition, Object... arguments) {
        Map<Long, ListedSegment> byId = new LinkedHashMap<>();
        jdbc.query(
                SELECT + condition + ORDER_BY,
                row -> {
                    ListedSegment read = read(row);
                    ListedSegment segment = byId.computeIfAbsent(read.id(), id -> read);
                    byte[] replaced = row.getBytes("replaced_rows");
                    if (replaced != null) {
                        segment.replaced()
                                .add(new ListedSegment.ReplacedRows(
                                        row.getLong("replacer"),
                                        row.getBoolean("replacer_stored"),
                                        new RowSet(replaced),
                                        readCopyMarks(row),
                                        row.getBoolean("costs_only")));
                    }
                },
                arguments);
        return List.copyOf(byId.values());
    }

    private static ListedSegment.@Nullable CopyMarks readCopyMarks(ResultSet row) throws SQLException {
        byte[] duplicates = row.getBytes("all_duplicate_rows");
        return duplicates == null
                ? null
                : new ListedSegment.CopyMarks(new RowSet(duplicates), new RowSet(row.getBytes("all_conflicting_rows")));
    }

    private ListedSegment read(ResultSet row) throws SQLException {
        ListedSegment.InputRange input = new ListedSegment.InputRange(
                row.getLong("file_id"),
                row.getLong("start_offset"),
                row.getLong("end_offset"),
                row.getLong("line_feeds"),
                row.getBoolean("ends_mid_line"));
        long runId = row.getLong("run_id");
        long parentId = row.getLong("parent_id");
        byte[] duplicates = row.getBytes("duplicate_rows");
        return new ListedSegment(
                row.getLong("id"),
                runId,
                parentId != 0,
                row.getBoolean("purged"),
                input,
                row.getInt("records"),
                new SegmentRef(
                        parentId == 0
                                ? folder.segment(runId, input.fileId(), input.start(), row.getString("claim"))
                                : folder.revision(runId, parentId),
                        row.getInt("checksum")),
                row.getString("ledger_digest"),
                new ListedSegment.Range(row.getInt("first_bucket"), row.getInt("last_bucket")),
                new ListedSegment.Range(row.getInt("first_period"), row.getInt("last_period")),
                new ListedSegment.Range(row.getInt("first_part_minute"), row.getInt("last_part_minute")),
                duplicates == null ? null : new RowSet(duplicates),
                new ArrayList<>());
    }
}
