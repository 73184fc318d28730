package tollbook.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.Bytes;

/**
 * Copies the rows of Tollbook's {@link OwnTables} to a stream and back. The format is the same for H2 and PostgreSQL, so a backup of one
 * can be restored into the other.
 *
 * <p>Each table is written as its name, its column names, and its rows. Each row is preceded by {@code true}, and the
 * last is followed by {@code false}. An empty table name ends the stream.
 */
final class TableDump {
    /**
     * A restore fills {@code invoice_row} again from the files of lines. The other two describe processes that will
     * have ended by then.
     */
    private static final List<String> EXCLUDED_TABLES = List.of("invoice_row", "partition_claim", "worker");

    private static final Map<String, String> SEQUENCE_ID_COLUMNS = Map.of(
            "batch_job_instance",
            "job_instance_id",
            "batch_job_execution",
            "job_execution_id",
            "batch_step_execution",
            "step_execution_id");
    private static final Pattern SQL_NAME = Pattern.compile("[a-z_][a-z0-9_]*");

    private final JdbcTemplate jdbc;
    private final OwnTables tables;

    /** @param version the data folder format of the database's schema */
    TableDump(DataSource database, int version) {
        tables = OwnTables.of(version);
        jdbc = new JdbcTemplate(database);
    }

    void write(DataOutputStream out) throws IOException {
        for (String table : tables.names()) {
            if (EXCLUDED_TABLES.contains(table)) {
                continue;
            }
            out.writeUTF(table);
            jdbc.query("SELECT * FROM " + table, rows -> {
                try {
                    writeRows(rows, out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return table;
            });
        }
        out.writeUTF("");
    }

    /** Fills empty tables, which must have the schema that the dump was written from. */
    void read(DataInputStream in) throws IOException {
        for (String table = in.readUTF(); !table.isEmpty(); table = in.readUTF()) {
            String[] columns = new String[in.readUnsignedByte()];
            if (!tables.names().contains(table)) {
                skipTable(in, columns.length);
                continue;
            }
            for (int i = 0; i < columns.length; i++) {
                columns[i] = requireSqlName(in.readUTF());
            }
            String insert = "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (?"
                    + ", ?".repeat(columns.length - 1) + ")";
            while (in.readBoolean()) {
                @Nullable Object[] values = new Object[columns.length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = readValue(in);
                }
                jdbc.update(insert, values);
            }
        }
    }

    /** Restarts the sequences and identity columns after the highest ids that were loaded. */
    void restartCounters() {
        SEQUENCE_ID_COLUMNS.forEach(
                (table, id) -> jdbc.execute("ALTER SEQUENCE " + table + "_seq RESTART WITH " + nextId(table, id)));
        tables.identityColumns()
                .forEach((table, id) -> jdbc.execute(
                        "ALTER TABLE " + table + " ALTER COLUMN " + id + " RESTART WITH " + nextId(table, id)));
    }

    /** Before format 5, a backup held every table of the schema, even someone else's. */
    private static void skipTable(DataInputStream in, int columns) throws IOException {
        for (int i = 0; i < columns; i++) {
            in.skipNBytes(in.readUnsignedShort());
        }
        while (in.readBoolean()) {
            for (int i = 0; i < columns; i++) {
                in.skipNBytes(1);
                in.skipNBytes(in.readInt());
            }
        }
    }

    private long nextId(String table, String id) {
        return Objects.requireNonNull(
                jdbc.queryForObject("SELECT COALESCE(MAX(" + id + "), 0) + 1 FROM " + table, Long.class));
    }

    private static void writeRows(ResultSet rows, DataOutputStream out) throws SQLException, IOException {
        int columns = rows.getMetaData().getColumnCount();
        out.writeByte(columns);
        for (int i = 1; i <= columns; i++) {
            out.writeUTF(rows.getMetaData().getColumnName(i).toLowerCase(Locale.ROOT));
        }
        while (rows.next()) {
            out.writeBoolean(true);
            for (int i = 1; i <= columns; i++) {
                writeValue(rows.getObject(i), out);
            }
        }
        out.writeBoolean(false);
    }

    /** Writes a letter for the value's type, then the length of its bytes, then the bytes. */
    private static void writeValue(@Nullable Object value, DataOutputStream out) throws IOException {
        out.writeByte(typeLetterOf(value));
        byte[] bytes = value == null ? new byte[0] : value instanceof byte[] raw ? raw : Bytes.utf8(value.toString());
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static char typeLetterOf(@Nullable Object value) {
        if (value == null) {
            return '-';
        } else if (value instanceof byte[]) {
            return 'b';
        } else if (value instanceof Number) {
            return 'n';
        } else if (value instanceof Boolean) {
            return 'f';
        }
        return value instanceof Timestamp ? 't' : 's';
    }

    private static @Nullable Object readValue(DataInputStream in) throws IOException {
        int type = in.readByte();
        byte[] bytes = in.readNBytes(in.readInt());
        String text = Bytes.text(bytes, 0, bytes.length);
        return switch (type) {
            case 'b' -> bytes;
            case 'n' -> text.matches("-?\\d+") ? (Object) Long.valueOf(text) : new BigDecimal(text);
            case 'f' -> Boolean.valueOf(text);
            case 't' -> Timestamp.valueOf(text);
            case 's' -> text;
            default -> null;
        };
    }

    /** Names from the dump go into SQL statements, so only plain names are accepted. */
    private static String requireSqlName(String name) throws IOException {
        if (!SQL_NAME.matcher(name).matches()) {
            throw new IOException("it names no column of ours");
        }
        return name;
    }
}
