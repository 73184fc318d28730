package tollbook.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import javax.sql.DataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import tollbook.common.FaultPoint;

/**
 * Spring's transaction manager, with a {@link FaultPoint} before and after each commit, where tests can inject a crash.
 */
final class FaultPointTransactionManager extends JdbcTransactionManager {
    private static final long serialVersionUID = 1;

    FaultPointTransactionManager(DataSource database) {
        super(database);
    }

    @Override
    protected void prepareForCommit(DefaultTransactionStatus status) {
        if (status.isNewTransaction()) {
            pass(FaultPoint.Moment.COMMIT);
        }
    }

    @Override
    protected void doCommit(DefaultTransactionStatus status) {
        super.doCommit(status);
        pass(FaultPoint.Moment.COMMITTED);
    }

    static void pass(FaultPoint.Moment moment) {
        try {
            FaultPoint.reach(moment);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
