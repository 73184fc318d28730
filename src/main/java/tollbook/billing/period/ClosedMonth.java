package tollbook.billing.period;

import java.time.YearMonth;
import java.util.function.Supplier;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.config.Configuration;

/**
 * A closed month, as the bill that corrects it sees it.
 *
 * @param bill the lines that the month was closed with, including their corrections to earlier months
 * @param owedBefore the month's own lines as they were last worked out for a closed bill
 * @param owedNow the month's own lines from today's facts; the same as {@code owedBefore} if no fact has changed
 * @param configuration gives the configuration that applies to the month
 */
public record ClosedMonth(
        YearMonth period,
        State state,
        InvoiceLinesFile bill,
        InvoiceLinesFile owedBefore,
        InvoiceLinesFile owedNow,
        Supplier<Configuration> configuration) {
    /** How far a month can be corrected. */
    public enum State {
        KEPT,
        /** An earlier version wrote {@code owedBefore}, so the bills may not agree with it. */
        FROM_EARLIER_VERSION,
        /** Its calls are gone. Only what it charged in advance for the next month is still corrected. */
        PURGED
    }

    boolean isWorkedOutAgain() {
        return !owedNow.file().equals(owedBefore.file());
    }
}
