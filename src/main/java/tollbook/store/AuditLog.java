package tollbook.store;

import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** The record of who changed what. Entries are only ever added, in the transaction of the change itself. */
public final class AuditLog {
    private final JdbcTemplate jdbc;

    /** One change. Its digest is that of the configuration in force, or "" if none was read. */
    public record Entry(Instant time, String user, String action, String detail, String configDigest) {}

    AuditLog(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void add(String user, String action, String detail, String configDigest) {
        jdbc.update(
                "INSERT INTO audit_entry (epoch_millis, user_name, action, detail, config_digest) VALUES (?, ?, ?, ?, ?)",
                System.currentTimeMillis(),
                user,
                action,
                detail.replace('\0', ' '),
                configDigest);
    }

    /** Newest first. */
    public List<Entry> latest(int skipped, int most) {
        return jdbc.query(
                "SELECT * FROM audit_entry ORDER BY id DESC LIMIT ? OFFSET ?",
                (row, n) -> new Entry(
                        Instant.ofEpochMilli(row.getLong("epoch_millis")),
                        row.getString("user_name"),
                        row.getString("action"),
                        row.getString("detail"),
                        row.getString("config_digest")),
                most,
                skipped);
    }
}
