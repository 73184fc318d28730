package tollbook.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** The table {@code file_alias}: the copies of stored files, and the names that stored files were moved to. */
public final class FileAliases {
    private static final String SELECT = "SELECT * FROM file_alias ";

    private final JdbcTemplate jdbc;

    FileAliases(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** All aliases, oldest first. */
    public List<FileName> all() {
        return jdbc.query(SELECT + "ORDER BY id", FileAliases::read);
    }

    public List<FileName> ofFile(long fileId) {
        return jdbc.query(SELECT + "WHERE file_id = ? ORDER BY id", FileAliases::read, fileId);
    }

    public List<FileName> at(Path path) {
        return jdbc.query(SELECT + "WHERE path = ? ORDER BY id", FileAliases::read, path.toString());
    }

    /** Adds an alias, in place of any that the file has with the same name. */
    public void put(FileName alias) {
        remove(alias);
        jdbc.update(
                "INSERT INTO file_alias (file_id, path, entry, stamp, moved_from) VALUES (?, ?, ?, ?, ?)",
                alias.fileId(),
                alias.path().toString(),
                alias.entry(),
                alias.changeStamp(),
                alias.movedFrom());
    }

    public void remove(FileName alias) {
        jdbc.update(
                "DELETE FROM file_alias WHERE file_id = ? AND path = ? AND entry = ?",
                alias.fileId(),
                alias.path().toString(),
                alias.entry());
    }

    private static FileName read(ResultSet row, int number) throws SQLException {
        return new FileName(
                row.getLong("file_id"),
                Path.of(row.getString("path")),
                row.getString("entry"),
                row.getString("stamp"),
                row.getString("moved_from"));
    }
}
