package tollbook.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.Crc32c;
import tollbook.common.StorageException;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;

/**
 * The column {@code listed_segment.input_checksum}: the CRC-32C of the bytes of the switch file that each segment was
 * read from. It is joined from the checksums that rating takes of each block, and outlives a purge.
 */
public final class InputChecksums {
    private final JdbcTemplate jdbc;

    /**
     * The checksum of one segment's range of bytes.
     *
     * @param checksum null for a segment that was stored before data folder format 5, unless it was purged since
     */
    public record InputChecksum(
            long segmentId, long start, long end, @Nullable Integer checksum) {}

    InputChecksums(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** The checksum of a segment's input. The segment must not be a revision. */
    public static int of(SegmentFooter footer) {
        int checksum = 0;
        for (SegmentFooter.Block block : footer.blocks()) {
            checksum = Crc32c.join(
                    checksum,
                    block.span().checksum(),
                    block.span().end() - block.span().start());
        }
        return checksum;
    }

    /** One for each segment of the file as it was first read, in order. */
    public List<InputChecksum> ofFile(long fileId) {
        return jdbc.query(
                "SELECT id, start_offset, end_offset, input_checksum FROM listed_segment"
                        + " WHERE file_id = ? AND parent_id = 0 ORDER BY start_offset",
                (row, n) -> new InputChecksum(
                        row.getLong(1), row.getLong(2), row.getLong(3), row.getObject(4, Integer.class)),
                fileId);
    }

    /** Copies the checksum of an older segment into the database, before the segment's file is deleted. */
    void keep(ListedSegment segment) {
        if (segment.isRevision()
                || jdbc.queryForList(
                                "SELECT 1 FROM listed_segment WHERE id = ? AND input_checksum IS NULL", segment.id())
                        .isEmpty()) {
            return;
        }
        try {
            int checksum = of(SegmentFile.readFooterOf(segment.ref()));
            jdbc.update("UPDATE listed_segment SET input_checksum = ? WHERE id = ?", checksum, segment.id());
        } catch (StorageException damaged) {
            // A damaged segment can still be purged. Its file is then known as those purged before format 5 are.
        }
    }
}
