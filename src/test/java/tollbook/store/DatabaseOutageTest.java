package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.transaction.TransactionSystemException;

class DatabaseOutageTest {
    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource({
        "08006, true, connection failure",
        "57P01, true, server shut down",
        "25P03, true, idle session ended",
        "23505, false, duplicate key",
        "42601, false, syntax error"
    })
    void onlyALostConnectionIsAnOutage(String state, boolean outage, String message) {
        assertThat(DatabaseOutage.isCauseOf(new IllegalStateException(new SQLException(message, state))))
                .isEqualTo(outage);
    }

    @Test
    void findsTheOutageBehindAFailedRollbackAndShowsItsFirstLine() {
        TransactionSystemException rollback = new TransactionSystemException("Could not roll back");
        rollback.initApplicationException(new SQLException("Connection reset\n  Detail: none", "08006"));

        assertThat(DatabaseOutage.describe(rollback))
                .isEqualTo("The database cannot be reached: Connection reset. Check its server and TOLLBOOK_DB_URL.");
    }
}
