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
 * A ready-made H2 database, with every table and no data, and the Flyway migration that makes it. The build creates the
 * file, and a new data folder starts from a copy, which saves a first run most of a second.
 */
public final class EmptyDatabase {
    private static final String RESOURCE = "db/empty.mv.db";

    private EmptyDatabase() {}

    /** Run by the build. The one argument is the folder of compiled classes, into which the database is written. */
    public static void main(String[] arguments) {
        LogManager.getLogManager().reset();
        Path file = Path.of(arguments[0], RESOURCE).toAbsolutePath();
        DurableFiles.delete(file);
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:file:" + file.toString().replace(".mv.db", "") + ";DEFRAG_ALWAYS=TRUE");
        database.setUser(EmbeddedDatabase.USER);
        migrate(database);
    }

    static void migrate(DataSource database) {
        migrate(database, FormatMarker.VERSION);
    }

    static void migrate(DataSource database, int version) {
        Flyway.configure()
                .dataSource(database)
                .target(Integer.toString(version))
                .load()
                .migrate();
    }

    /** Migrates a schema that has none of Tollbook's tables, but may have others. Flyway otherwise refuses that. */
    static void migrateBesideOtherTables(DataSource database, int version) {
        Flyway.configure()
                .dataSource(database)
                .baselineOnMigrate(true)
                .baselineVersion("0")
                .target(Integer.toString(version))
                .load()
                .migrate();
    }

    /**
     * Copies the ready-made database to a file. Returns false if the build has not made it, as when the classes are run
     * from an IDE.
     */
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
