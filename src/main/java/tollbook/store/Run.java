package tollbook.store;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work, however many job executions it takes to finish.
 *
 * @param period the period to bill, or null for each that has usage
 * @param stored whether its calls count: they do all at once, when their duplicates have been found
 * @param ended whether it has been completed or abandoned
 */
public record Run(
        long id,
        Kind kind,
        @Nullable YearMonth period,
        String configDigest,
        String ledgerDigest,
        boolean stored,
        boolean ended) {

    /** The command that started it, which is also its job's name. The names are stored. */
    public enum Kind {
        RUN,
        RATE,
        BILL;

        public boolean bills() {
            return this != RATE;
        }
    }
}
