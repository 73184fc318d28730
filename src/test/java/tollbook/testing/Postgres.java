package tollbook.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tollbook.config.Settings;

/**
 * A real PostgreSQL server on loopback, from the binaries that Maven fetches. PostgreSQL refuses to run as root, so
 * for root the library starts it in a user namespace, where it is nobody.
 */
public final class Postgres implements AutoCloseable {
    private static final String USER = "tollbook";

    private static @Nullable Postgres shared;

    private final @Nullable Path folder;
    private final int port = freePort();
    private final Map<Path, String> databases = new HashMap<>();
    private EmbeddedPostgres server;

    /** The folder keeps the server's files across a restart. With null, they are deleted when the server stops. */
    public Postgres(@Nullable Path folder) {
        this.folder = folder;
        start();
        // Tollbook's user is not a superuser, as it would not be at a carrier.
        administer("CREATE ROLE " + USER + " LOGIN");
    }

    /** Returns the server that all tests in this process share. */
    public static synchronized Postgres shared() {
        shared = shared == null ? new Postgres(null) : shared;
        return shared;
    }

    public void start() {
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(1))
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "");
        if (folder != null) {
            builder.setDataDirectory(folder).setCleanDataDirectory(false);
        }
        try {
            server = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The database of a data folder, which is made when it is first asked for. */
    public synchronized Settings.DatabaseSettings databaseOf(Path data) {
        String name = databases.computeIfAbsent(data.toAbsolutePath(), unused -> {
            String next = "site" + databases.size();
            administer("CREATE DATABASE " + next + " OWNER " + USER);
            return next;
        });
        return new Settings.DatabaseSettings(urlOf(name), USER, "database-secret");
    }

    private String urlOf(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    private void administer(String statement) {
        new JdbcTemplate(new DriverManagerDataSource(urlOf("postgres"), "postgres", "")).execute(statement);
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
