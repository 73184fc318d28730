package tollbook.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import javax.sql.DataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import tollbook.support.Tripwire;

/** Spring's transaction manager, with its commits marked for {@link Tripwire}. */
final class Transactions extends JdbcTransactionManager {
    private static final long serialVersionUID = 1;

    Transactions(DataSource database) {
        super(database);
    }

    @Override
    protected void prepareForCommit(DefaultTransactionStatus status) {
        if (status.isNewTransaction()) {
            pass(Tripwire.Moment.COMMIT);
        }
    }

    @Override
    protected void doCommit(DefaultTransactionStatus status) {
        super.doCommit(status);
        pass(Tripwire.Moment.COMMITTED);
    }

    static void pass(Tripwire.Moment moment) {
        try {
            Tripwire.pass(moment);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
