package tollbook.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Runs a file of SQL in DuckDB, with each {@code @} standing for the workload's folder. */
public final class Peer {
    private Peer() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:")) {
            for (String sql : Files.readString(Path.of(arguments[0]))
                    .replace("@", arguments[1])
                    .split(";\n")) {
                try (Statement statement = duckDb.createStatement()) {
                    statement.execute(sql);
                }
            }
        }
    }

    /** This class and DuckDB alone, so that the peer is not slowed by loading other drivers. */
    static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith("test-classes") || entry.contains("duckdb"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
