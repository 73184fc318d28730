package tollbook.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.call.Outcome;
import tollbook.call.Tally;

/** The tables of switch files: their parts, and what became of their records. */
public final class SourceFiles {
    private static final String SELECT = "SELECT f.* FROM source_file f JOIN run r ON r.id = f.run_id ";
    private static final String OF_RUN = " WHERE file_id IN (SELECT id FROM source_file WHERE run_id = ?)";

    private final JdbcTemplate jdbc;

    SourceFiles(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public long nextId() {
        return Objects.requireNonNull(
                jdbc.queryForObject("SELECT COALESCE(MAX(id), 0) + 1 FROM source_file", Long.class));
    }

    public void add(long runId, List<SourceFile> files, List<FilePart> parts) {
        for (SourceFile file : files) {
            FileIdentity identity = file.identity();
            jdbc.update(
                    "INSERT INTO source_file (id, run_id, path, size_bytes, stamp, head_checksum, zone_option, zone,"
                            + " first_offset, header_lines) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    file.id(),
                    runId,
                    identity.path().toString(),
                    identity.size(),
                    identity.stamp(),
                    identity.headChecksum(),
                    file.zoneOption() == null ? null : file.zoneOption().getId(),
                    file.zone().getId(),
                    file.firstOffset(),
                    file.headerLines());
        }
        for (FilePart part : parts) {
            jdbc.update(
                    "INSERT INTO file_part (file_id, start_offset, end_offset, lane) VALUES (?, ?, ?, ?)",
                    part.fileId(),
                    part.start(),
                    part.end(),
                    part.lane());
        }
    }

    public List<SourceFile> ofRun(long runId) {
        return jdbc.query(SELECT + "WHERE r.id = ? ORDER BY f.id", SourceFiles::read, runId);
    }

    /** The files of all stored runs, in the order in which they were rated. */
    public List<SourceFile> stored() {
        return jdbc.query(SELECT + "WHERE r.stored ORDER BY f.id", SourceFiles::read);
    }

    /** The stored files that start as this one does. */
    public List<SourceFile> storedWithHead(int headChecksum) {
        return jdbc.query(
                SELECT + "WHERE f.head_checksum = ? AND r.stored ORDER BY f.id", SourceFiles::read, headChecksum);
    }

    public List<FilePart> partsOfRun(long runId) {
        return jdbc.query(
                "SELECT file_id, start_offset, end_offset, lane FROM file_part" + OF_RUN + " ORDER BY 1, 2",
                (row, n) -> new FilePart(row.getLong(1), row.getLong(2), row.getLong(3), row.getInt(4)),
                runId);
    }

    /** Whether the file at this path, with this stamp, is known to hold nothing that has not been rated. */
    public boolean isRated(Path path, String stamp) {
        return !jdbc.queryForList("SELECT 1 FROM rated_path WHERE path = ? AND stamp = ?", path.toString(), stamp)
                .isEmpty();
    }

    public void markRated(FileIdentity file) {
        jdbc.update("DELETE FROM rated_path WHERE path = ?", file.path().toString());
        jdbc.update(
                "INSERT INTO rated_path (path, stamp) VALUES (?, ?)",
                file.path().toString(),
                file.stamp());
    }

    public void addOutcomes(long fileId, Tally tally) {
        for (Outcome outcome : tally.outcomes()) {
            jdbc.update(
                    "INSERT INTO file_outcome (file_id, outcome, records) VALUES (?, ?, ?)",
                    fileId,
                    outcome.name(),
                    tally.of(outcome));
        }
    }

    /** What became of the records of each file of a stored run. */
    public Map<Long, Tally> outcomesOfRun(long runId) {
        Map<Long, Tally> byFile = new HashMap<>();
        jdbc.query(
                "SELECT file_id, outcome, records FROM file_outcome" + OF_RUN,
                row -> {
                    byFile.computeIfAbsent(row.getLong(1), id -> new Tally())
                            .add(Outcome.valueOf(row.getString(2)), row.getLong(3));
                },
                runId);
        return byFile;
    }

    /** Forgets the files and segments of a run that will never be stored. */
    public void discardRun(long runId) {
        jdbc.update("DELETE FROM segment" + OF_RUN, runId);
        jdbc.update("DELETE FROM file_part" + OF_RUN, runId);
        jdbc.update("DELETE FROM source_file WHERE run_id = ?", runId);
    }

    private static SourceFile read(ResultSet row, int number) throws SQLException {
        String zoneOption = row.getString("zone_option");
        return new SourceFile(
                row.getLong("id"),
                new FileIdentity(
                        Path.of(row.getString("path")),
                        row.getLong("size_bytes"),
                        row.getString("stamp"),
                        row.getInt("head_checksum")),
                zoneOption == null ? null : ZoneId.of(zoneOption),
                ZoneId.of(row.getString("zone")),
                row.getLong("first_offset"),
                row.getInt("header_lines"));
    }
}
