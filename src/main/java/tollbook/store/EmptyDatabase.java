package tollbook.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.LogManager;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.h2.jdbcx.JdbcDataSource;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;

/**
 * An H2 database that Flyway has migrated and that holds nothing else. The build makes it, and a new data folder
 * starts from a copy, which spares each first run most of a second.
 */
public final class EmptyDatabase {
    private static final String RESOURCE = "db/empty.mv.db";

    private EmptyDatabase() {}

    /** Writes the database among the classes in the folder that the one argument names. */
    public static void main(String[] arguments) {
        LogManager.getLogManager().reset();
        Path file = Path.of(arguments[0], RESOURCE).toAbsolutePath();
        DurableFiles.delete(file);
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:file:" + file.toString().replace(".mv.db", "") + ";DEFRAG_ALWAYS=TRUE");
        database.setUser(EmbeddedDatabase.USER);
        migrate(database);
    }

    public static void migrate(DataSource database) {
        migrate(database, FormatMarker.VERSION);
    }

    public static void migrate(DataSource database, int version) {
        Flyway.configure()
                .dataSource(database)
                .target(Integer.toString(version))
                .load()
                .migrate();
    }

    /** Copies the database to a file. Returns false if it was not built, as when classes are run from an editor. */
    static boolean copyTo(Path file) {
        try (InputStream template = EmptyDatabase.class.getResourceAsStream("/" + RESOURCE)) {
            if (template != null) {
                Files.copy(template, file);
            }
            return template != null;
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }
}
