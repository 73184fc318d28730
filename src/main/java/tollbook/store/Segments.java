package tollbook.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.segment.BucketTable;
import tollbook.segment.DuplicateRows;
import tollbook.segment.Footer;
import tollbook.segment.SegmentRef;
import tollbook.segment.SegmentWriter;
import tollbook.time.Days;

/** The list of segments. Each query gives them in order of file and position. */
public final class Segments {
    private static final String SELECT = "SELECT s.*, f.run_id, r.ledger_digest FROM segment s"
            + " JOIN source_file f ON f.id = s.file_id JOIN run r ON r.id = f.run_id WHERE ";
    private static final String ORDER = " ORDER BY s.file_id, s.start_offset";

    private final JdbcTemplate jdbc;
    private final DataFolder folder;

    Segments(JdbcTemplate jdbc, DataFolder folder) {
        this.jdbc = jdbc;
        this.folder = folder;
    }

    /** Lists a segment. Its file must already be synced. */
    public void add(long fileId, SegmentWriter.Written written) {
        Footer footer = written.footer();
        List<Footer.Block> blocks = footer.blocks();
        BucketTable buckets = footer.buckets();
        jdbc.update(
                "INSERT INTO segment (file_id, start_offset, end_offset, records, line_feeds, checksum, first_bucket,"
                        + " last_bucket, first_period, last_period) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                fileId,
                blocks.get(0).span().start(),
                blocks.get(blocks.size() - 1).span().end(),
                (int) footer.extent().tally().total(),
                blocks.stream().mapToLong(block -> block.span().lineFeeds()).sum(),
                written.ref().checksum(),
                buckets.size() == 0 ? Integer.MAX_VALUE : buckets.bucket(0),
                buckets.size() == 0 ? -1 : buckets.bucket(buckets.size() - 1),
                footer.extent().firstPeriod(),
                footer.extent().lastPeriod());
    }

    public void setDuplicates(ListedSegment segment, DuplicateRows rows) {
        jdbc.update(
                "UPDATE segment SET duplicate_rows = ? WHERE file_id = ? AND start_offset = ?",
                rows.toBytes(),
                segment.input().fileId(),
                segment.input().start());
    }

    /** Where the rating of a part goes on: the end of its last committed segment. */
    public long resumeOffset(FilePart part) {
        Long end = jdbc.queryForObject(
                "SELECT MAX(end_offset) FROM segment WHERE file_id = ? AND start_offset >= ? AND start_offset < ?",
                Long.class,
                part.fileId(),
                part.start(),
                part.end());
        return end == null ? part.start() : end;
    }

    public List<ListedSegment> ofRun(long runId) {
        return query("r.id = ?", runId);
    }

    public List<ListedSegment> ofFile(long fileId) {
        return query("s.file_id = ?", fileId);
    }

    public List<ListedSegment> stored() {
        return query("r.stored");
    }

    public List<ListedSegment> storedInPeriod(YearMonth period) {
        return query("r.stored AND ? BETWEEN s.first_period AND s.last_period", Days.monthOf(period));
    }

    public List<ListedSegment> storedInBuckets(int first, int last) {
        return query("r.stored AND s.last_bucket >= ? AND s.first_bucket <= ?", first, last);
    }

    private List<ListedSegment> query(String condition, Object... arguments) {
        return jdbc.query(SELECT + condition + ORDER, (row, n) -> read(row), arguments);
    }

    private ListedSegment read(ResultSet row) throws SQLException {
        ListedSegment.Stretch input = new ListedSegment.Stretch(
                row.getLong("file_id"),
                row.getLong("start_offset"),
                row.getLong("end_offset"),
                row.getLong("line_feeds"));
        byte[] duplicates = row.getBytes("duplicate_rows");
        return new ListedSegment(
                input,
                row.getInt("records"),
                new SegmentRef(
                        folder.segment(row.getLong("run_id"), input.fileId(), input.start()), row.getInt("checksum")),
                row.getString("ledger_digest"),
                new ListedSegment.Range(row.getInt("first_bucket"), row.getInt("last_bucket")),
                new ListedSegment.Range(row.getInt("first_period"), row.getInt("last_period")),
                duplicates == null ? null : new DuplicateRows(duplicates));
    }
}
