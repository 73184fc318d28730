package tollbook.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.h2.tools.Server;
import org.jspecify.annotations.Nullable;
import tollbook.common.DurableFiles;
import tollbook.common.Parallel;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.Settings;

/**
 * Opens the H2 database in the data folder. H2 lets only one process open the file, so this class shares it between a
 * job and the commands that only read.
 *
 * <p>A job always opens the file itself, and serves it on the loopback interface under a random key. A reader uses that
 * server if there is one, and otherwise opens the file briefly. H2's own mixed mode is not used, because it could make
 * a reader the server, and the job would then fail when the reader exits.
 */
final class EmbeddedDatabase {
    private static final long LOCK_TIMEOUT_MILLIS = 60_000;
    private static final int RETRY_MILLIS = 50;
    static final String USER = "tollbook";
    /** With no write delay, a commit reaches the operating system at once, and so survives if the process is killed. */
    private static final String OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;WRITE_DELAY=0;MAX_COMPACT_TIME=50";

    static {
        // H2 reads this property once. Without it the server would listen on every interface.
        System.setProperty("h2.bindAddress", "127.0.0.1");
    }

    private EmbeddedDatabase() {}

    static Database openForJob(DataFolder folder, int connections) {
        ProcessLock lock = ProcessLock.acquire(folder.databaseLock(), LOCK_TIMEOUT_MILLIS);
        if (lock == null) {
            throw busyException(folder);
        }
        return openFile(folder, lock, connections);
    }

    /**
     * Migrates the database to the current schema. H2 cannot roll back a change of schema, so a copy is migrated and
     * then renamed over the original.
     */
    static void upgrade(DataFolder folder) {
        Path copy = folder.root().resolve("upgrading.mv.db");
        try (ProcessLock lock = ProcessLock.acquire(folder.databaseLock(), LOCK_TIMEOUT_MILLIS)) {
            if (lock == null) {
                throw busyException(folder);
            }
            Files.copy(folder.database(), copy, StandardCopyOption.REPLACE_EXISTING);
            try (Database database = Database.connect(settingsOf(copy), 2)) {
                EmptyDatabase.migrate(database.dataSource());
                database.sync();
            }
            DurableFiles.rename(copy, folder.database());
        } catch (IOException e) {
            throw StorageException.writing(copy, e);
        }
    }

    private static Settings.DatabaseSettings settingsOf(Path file) {
        return new Settings.DatabaseSettings("jdbc:h2:file:" + h2NameOf(file) + OPTIONS, USER, "");
    }

    /** Starts the server for readers. That takes a moment, so it happens on another thread while the job starts. */
    static void serve(DataFolder folder, Database database) {
        CompletableFuture<Runnable> stopServer = Parallel.start("database-server", () -> startServer(folder));
        database.runFirstAfterClose(() -> stopServer
                .thenAccept(Runnable::run)
                .exceptionally(failure -> null)
                .join());
    }

    static Database openForReading(DataFolder folder) {
        for (long waited = 0; waited < LOCK_TIMEOUT_MILLIS; waited += RETRY_MILLIS) {
            ProcessLock lock = ProcessLock.acquire(folder.databaseLock(), 0);
            Database database = lock == null ? connectToJob(folder) : openFile(folder, lock, 1);
            if (database != null) {
                return database;
            }
            Parallel.sleep(RETRY_MILLIS);
        }
        throw busyException(folder);
    }

    private static Database openFile(DataFolder folder, ProcessLock lock, int connections) {
        try {
            DurableFiles.delete(folder.databaseAddress());
            Database database = Database.connect(settingsOf(folder.database()), connections);
            database.runFirstAfterClose(lock::close);
            return database;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Starts the server, and returns the action that stops it. */
    private static Runnable startServer(DataFolder folder) {
        String key = UUID.randomUUID().toString();
        Path address = folder.databaseAddress();
        try {
            Server server = Server.createTcpServer(
                            "-tcpPort", "0", "-tcpDaemon", "-key", key, h2NameOf(folder.database()))
                    .start();
            Files.createFile(
                    address, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(address, server.getPort() + "/" + key + "\n");
            return () -> {
                server.stop();
                DurableFiles.delete(address);
            };
        } catch (SQLException | IOException e) {
            // The job does not need the server. Without it, readers wait until the job releases the file.
            return () -> {};
        }
    }

    /** Connects to a running job's server. Returns null if no job is serving the database just now. */
    private static @Nullable Database connectToJob(DataFolder folder) {
        try {
            String address = Files.readString(folder.databaseAddress());
            return address.endsWith("\n")
                    ? Database.connect(
                            new Settings.DatabaseSettings("jdbc:h2:tcp://127.0.0.1:" + address.strip(), USER, ""), 1)
                    : null;
        } catch (AccessDeniedException e) {
            throw new UsageException(
                    "A job of another user is running in " + folder.root() + ". Run this as that user.");
        } catch (IOException | StorageException e) {
            return null;
        }
    }

    private static String h2NameOf(Path database) {
        String file = database.toAbsolutePath().toString();
        if (file.contains(";") || file.contains("\\")) {
            throw new UsageException("The data folder's path may not contain ';' or '\\'. Choose another with --data.");
        }
        return file.substring(0, file.length() - ".mv.db".length());
    }

    private static UsageException busyException(DataFolder folder) {
        return new UsageException("Another tollbook has had the database in " + folder.root()
                + " to itself for a minute. Try again when it has finished.");
    }
}
