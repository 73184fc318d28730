package tollbook.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.cdr.parse.FileLayout;
import tollbook.config.ReadOptions;

/**
 * The tables {@code source_file}, {@code file_part} and {@code rated_path}: the switch files that runs have accepted,
 * their parts, and the paths that need not be read again.
 */
public final class SourceFiles {
    private static final String SELECT = "SELECT f.* FROM source_file f JOIN run r ON r.id = f.run_id ";
    private static final String OF_RUN = " WHERE file_id IN (SELECT id FROM source_file WHERE run_id = ?)";

    /** In the {@code header} column, the file's modification time follows this character, which no header has. */
    private static final char BEFORE_MODIFIED = '\r';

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
            ZoneId zoneOption = file.options().zone();
            jdbc.update(
                    "INSERT INTO source_file (id, run_id, path, entry, size_bytes, stamp, inode, head_checksum, spooled,"
                            + " format_option, zone_option, zone, format, delimiter_code, header, usual_width, keeps_lines, first_offset,"
                            + " header_lines, records_before, continues_id, head_bytes, head_digest) VALUES (?"
                            + ", ?".repeat(22) + ")",
                    file.id(),
                    runId,
                    identity.path().toString(),
                    identity.entry(),
                    identity.size(),
                    identity.changeStamp(),
                    identity.inode(),
                    identity.head().checksum(),
                    file.spooled(),
                    file.options().format(),
                    zoneOption == null ? null : zoneOption.getId(),
                    file.zone().getId(),
                    file.layout().format(),
                    (int) file.layout().delimiter(),
                    headerColumnOf(file.layout()),
                    file.layout().usualFieldCount(),
                    file.layout().hasLineNumbers(),
                    file.start().offset(),
                    file.start().linesBefore(),
                    file.start().recordsBefore(),
                    file.start().previousFileId(),
                    identity.head().length(),
                    identity.head().digest());
        }
        for (FilePart part : parts) {
            jdbc.update(
                    "INSERT INTO file_part (file_id, start_offset, end_offset, lane) VALUES (?, ?, ?, ?)",
                    part.fileId(),
                    part.start(),
                    part.end(),
                    part.partition());
        }
    }

    public SourceFile get(long id) {
        return jdbc.query(SELECT + "WHERE f.id = ?", SourceFiles::read, id).get(0);
    }

    public List<SourceFile> ofRun(long runId) {
        return jdbc.query(SELECT + "WHERE r.id = ? ORDER BY f.id", SourceFiles::read, runId);
    }

    /** The files of all stored runs, in the order in which they were rated. Withdrawn files are among them. */
    public List<SourceFile> stored() {
        return jdbc.query(SELECT + "WHERE r.stored ORDER BY f.id", SourceFiles::read);
    }

    /** The stored files that have not been withdrawn, in the order in which they were rated. */
    public List<SourceFile> current() {
        return jdbc.query(SELECT + "WHERE r.stored AND NOT f.withdrawn ORDER BY f.id", SourceFiles::read);
    }

    /** The files that have parts of calls within some minutes, withdrawn or not. */
    public List<SourceFile> storedWithPartsIn(ListedSegment.Range minutes) {
        return jdbc.query(
                SELECT + "WHERE r.stored AND f.id IN (" + AssemblyQueue.FILES_WITH_PARTS_IN + ") ORDER BY f.id",
                SourceFiles::read,
                minutes.first(),
                minutes.last());
    }

    /** The last few current files before a file, the latest first. */
    public List<SourceFile> latestBefore(long id, int maxFiles) {
        return currentWhere("f.id < ? AND f.id >= ? ORDER BY f.id DESC", id, id - maxFiles);
    }

    public Set<Long> withdrawnIds() {
        return Set.copyOf(jdbc.query("SELECT id FROM source_file WHERE withdrawn", (row, n) -> row.getLong(1)));
    }

    /** Stops recognizing a file, so that it can be rated again. Its row stays, because its segments refer to it. */
    public void markWithdrawn(long id) {
        jdbc.update("UPDATE source_file SET withdrawn = TRUE WHERE id = ?", id);
    }

    /** Gives a stored file the name of another file that holds the same records. */
    public void passTo(long id, FileName heir) {
        jdbc.update(
                "UPDATE source_file SET path = ?, entry = ?, stamp = ?, inode = ? WHERE id = ?",
                heir.path().toString(),
                heir.entry(),
                heir.changeStamp(),
                heir.inode(),
                id);
    }

    public FileAliases aliases() {
        return new FileAliases(jdbc);
    }

    public InputChecksums checksums() {
        return new InputChecksums(jdbc);
    }

    /**
     * The stored files that this file may be a copy of, or may have grown from, in no order. They are no longer than
     * this file, and have the same head, the same path or the same inode.
     */
    public List<SourceFile> findPossibleOriginals(FileIdentity file) {
        Map<Long, SourceFile> found = new HashMap<>();
        Stream.of(
                        currentWhere(
                                "f.head_digest IN (?, ?, ?)",
                                file.head().keys(file.size()).toArray()),
                        currentWhere("f.path = ? AND f.entry = ?", file.path().toString(), file.entry()),
                        currentWhere("f.inode = ? AND f.entry = ?", file.inode(), file.entry()))
                .flatMap(List::stream)
                .filter(stored -> stored.identity().size() <= file.size())
                .forEach(stored -> found.put(stored.id(), stored));
        return List.copyOf(found.values());
    }

    /** Whether a stored file is as short as this one, which is all head, and has the same bytes. */
    public boolean hasHeadOnly(FileIdentity file) {
        return !currentWhere(
                        "f.head_digest = ? AND f.size_bytes = ? FETCH FIRST ROW ONLY",
                        file.head().digest(),
                        file.size())
                .isEmpty();
    }

    /** What was seen last at a path: one name, or one for each entry if the path is an archive. */
    public List<FileName> latestNamesAt(Path path) {
        Map<String, FileName> byEntry = new TreeMap<>();
        Stream.concat(
                        currentWhere("f.path = ?", path.toString()).stream().map(FileName::of),
                        aliases().at(path).stream())
                .sorted(Comparator.comparingLong(FileName::changedNanos).thenComparingLong(FileName::fileId))
                .forEach(name -> byEntry.put(name.entry(), name));
        return List.copyOf(byEntry.values());
    }

    /** With no join, the database cannot choose to start from the runs, and so to read every file. */
    private List<SourceFile> currentWhere(String condition, Object... arguments) {
        return jdbc.query(
                "SELECT f.* FROM source_file f WHERE (SELECT stored FROM run WHERE id = f.run_id) AND NOT f.withdrawn AND "
                        + condition,
                SourceFiles::read,
                arguments);
    }

    public List<FilePart> partsOfRun(long runId) {
        return jdbc.query(
                "SELECT file_id, start_offset, end_offset, lane FROM file_part" + OF_RUN + " ORDER BY 1, 2",
                (row, n) -> new FilePart(row.getLong(1), row.getLong(2), row.getLong(3), row.getInt(4)),
                runId);
    }

    /** Whether the file at this path is known to be wholly rated, and its stamp shows no change since. */
    public boolean isRated(Path path, String stamp) {
        return !jdbc.queryForList("SELECT 1 FROM rated_path WHERE path = ? AND stamp = ?", path.toString(), stamp)
                .isEmpty();
    }

    public List<Path> ratedPaths() {
        return jdbc.query("SELECT path FROM rated_path", (row, n) -> Path.of(row.getString(1)));
    }

    public void unmarkRated(Path path) {
        jdbc.update("DELETE FROM rated_path WHERE path = ?", path.toString());
    }

    public void markRated(Path path, String stamp) {
        unmarkRated(path);
        jdbc.update("INSERT INTO rated_path (path, stamp) VALUES (?, ?)", path.toString(), stamp);
    }

    void discardRun(long runId) {
        jdbc.update("DELETE FROM file_part" + OF_RUN, runId);
        jdbc.update("DELETE FROM source_file WHERE run_id = ?", runId);
    }

    private static String headerColumnOf(FileLayout layout) {
        return String.join("\n", layout.header()).replace('\0', ' ') + BEFORE_MODIFIED + layout.modifiedMillis();
    }

    private static FileLayout readLayout(ResultSet row) throws SQLException {
        String column = row.getString("header");
        int mark = column.indexOf(BEFORE_MODIFIED);
        String header = mark < 0 ? column : column.substring(0, mark);
        return new FileLayout(
                row.getString("format"),
                (char) row.getInt("delimiter_code"),
                header.isEmpty() ? List.of() : List.of(header.split("\n", -1)),
                row.getInt("usual_width"),
                row.getBoolean("keeps_lines"),
                mark < 0 ? 0 : Long.parseLong(column.substring(mark + 1)));
    }

    private static SourceFile read(ResultSet row, int number) throws SQLException {
        String zoneOption = row.getString("zone_option");
        return new SourceFile(
                row.getLong("id"),
                new FileIdentity(
                        Path.of(row.getString("path")),
                        row.getString("entry"),
                        row.getLong("size_bytes"),
                        row.getString("stamp"),
                        new FileHead(
                                row.getInt("head_bytes"), row.getString("head_digest"), row.getInt("head_checksum"))),
                row.getBoolean("spooled"),
                new ReadOptions(row.getString("format_option"), zoneOption == null ? null : ZoneId.of(zoneOption)),
                ZoneId.of(row.getString("zone")),
                readLayout(row),
                new SourceFile.Start(
                        row.getLong("first_offset"),
                        row.getLong("header_lines"),
                        row.getLong("records_before"),
                        row.getLong("continues_id")));
    }
}
