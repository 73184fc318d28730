package tollbook.store;

import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The log of who changed what. Entries are never edited or removed, and each is added in the same transaction as its
 * change.
 */
public final class AuditLog {
    private final JdbcTemplate jdbc;

    /**
     * One change.
     *
     * @param configDigest identifies the configuration in force, or is "" if the command read none
     */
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

    /** One page of entries, newest first. */
    public List<Entry> latest(int offset, int limit) {
        return jdbc.query(
                "SELECT * FROM audit_entry ORDER BY id DESC LIMIT ? OFFSET ?",
                (row, n) -> new Entry(
                        Instant.ofEpochMilli(row.getLong("epoch_millis")),
                        row.getString("user_name"),
                        row.getString("action"),
                        row.getString("detail"),
                        row.getString("config_digest")),
                limit,
                offset);
    }
}
