package tollbook.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The tables that the migrations make, as opposed to any others in a shared schema. They are found by migrating a
 * database in memory, so a new table needs no entry here.
 *
 * @param names in an order that can be loaded: each table after those that its foreign keys refer to
 * @param identityColumns the generated column of each table that has one
 */
record OwnTables(List<String> names, Map<String, String> identityColumns) {
    static final String MIGRATION_HISTORY = "flyway_schema_history";

    private static final Map<Integer, OwnTables> BY_VERSION = new ConcurrentHashMap<>();

    /** The tables of a data folder format, without Flyway's own. */
    static OwnTables of(int version) {
        return BY_VERSION.computeIfAbsent(version, OwnTables::find);
    }

    /** The names of all the tables in a database's schema, whoever made them. */
    static List<String> allIn(DataSource database) {
        return new JdbcTemplate(database)
                .query(
                        "SELECT LOWER(table_name) FROM information_schema.tables"
                                + " WHERE table_schema = CURRENT_SCHEMA AND table_type = 'BASE TABLE' ORDER BY 1",
                        (row, n) -> row.getString(1));
    }

    private static OwnTables find(int version) {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:" + UUID.randomUUID());
        // The database lasts as long as this connection.
        try (Connection connection = database.getConnection()) {
            EmptyDatabase.migrate(database, version);
            Set<String> names = new LinkedHashSet<>();
            for (String table : allIn(database)) {
                addAfterReferenced(table, names, connection);
            }
            names.remove(MIGRATION_HISTORY);
            List<Map.Entry<String, String>> identities = new JdbcTemplate(database)
                    .query(
                            "SELECT LOWER(table_name), LOWER(column_name) FROM information_schema.columns"
                                    + " WHERE table_schema = CURRENT_SCHEMA AND is_identity = 'YES'",
                            (row, n) -> Map.entry(row.getString(1), row.getString(2)));
            return new OwnTables(
                    List.copyOf(names),
                    identities.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        } catch (SQLException e) {
            throw new IllegalStateException("The migrations cannot be read", e);
        }
    }

    private static void addAfterReferenced(String table, Set<String> names, Connection connection) throws SQLException {
        try (ResultSet keys = connection.getMetaData().getImportedKeys(null, null, table.toUpperCase(Locale.ROOT))) {
            while (keys.next()) {
                String referenced = keys.getString("PKTABLE_NAME").toLowerCase(Locale.ROOT);
                if (!referenced.equals(table)) {
                    addAfterReferenced(referenced, names, connection);
                }
            }
        }
        names.add(table);
    }
}
