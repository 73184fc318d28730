package tollbook.store;

import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.DurableFiles;
import tollbook.common.UsageException;

/** Creates the database of a new data folder, and checks that an existing folder and its database belong together. */
final class StoreSetup {
    private StoreSetup() {}

    /** Refuses a folder that has lost its database file. H2 would otherwise create an empty database in its place. */
    static void requireDatabaseFile(DataFolder folder) {
        if (!Files.exists(folder.database())) {
            throw new UsageException("The data folder " + folder.root() + " has no database file. If its database is"
                    + " elsewhere, set TOLLBOOK_DB_URL; else restore " + folder.database() + " from a backup.");
        }
    }

    /** Prepares a folder that has no format marker. If an earlier creation was interrupted, its database is deleted. */
    static void beginCreation(DataFolder folder) {
        if (Files.exists(folder.creationFlag())) {
            DurableFiles.delete(folder.database());
        } else if (Files.exists(folder.database())
                || Files.exists(folder.segments())
                || Files.exists(folder.drafts())) {
            throw new UsageException("The data folder " + folder.root() + " is not empty, but has no 'format' file."
                    + " Restore that from a backup, or name another folder with --data.");
        }
        DurableFiles.writeDurably(folder.creationFlag(), new byte[0]);
    }

    /** Ties a newly migrated database to its folder, by writing the same new id to both. */
    static void finishCreation(DataFolder folder, Database database) {
        JdbcTemplate jdbc = new JdbcTemplate(database.dataSource());
        if (!jdbc.queryForList("SELECT id FROM run", Long.class).isEmpty()) {
            throw mismatchException(folder);
        }
        FormatMarker marker =
                new FormatMarker(FormatMarker.VERSION, UUID.randomUUID().toString());
        jdbc.update("DELETE FROM store");
        jdbc.update("INSERT INTO store (id) VALUES (?)", marker.storeId());
        database.sync();
        marker.write(folder);
        DurableFiles.delete(folder.creationFlag());
    }

    /**
     * Refuses a database that belongs to another folder. With the wrong database, every segment would look unlisted and
     * be deleted.
     */
    static void requireMatchingDatabase(DataFolder folder, FormatMarker marker, Database database) {
        try {
            List<String> ids =
                    new JdbcTemplate(database.dataSource()).query("SELECT id FROM store", (row, n) -> row.getString(1));
            if (!ids.equals(List.of(marker.storeId()))) {
                throw mismatchException(folder);
            }
        } catch (BadSqlGrammarException e) {
            throw mismatchException(folder);
        }
    }

    private static UsageException mismatchException(DataFolder folder) {
        return new UsageException("The database does not belong to the data folder " + folder.root()
                + ". Check --data and TOLLBOOK_DB_URL: each folder has a database of its own.");
    }
}
