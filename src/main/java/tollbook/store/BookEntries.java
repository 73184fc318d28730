package tollbook.store;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import tollbook.config.customer.Credit;

/**
 * What the books hold besides each period's bill.
 *
 * @param tablesDigests for each closed period, the digest of the tables that were recorded with it. A period closed by
 *     an earlier version may have none.
 * @param billedCredits the rows of credits.csv that each closed bill took
 * @param discardedDrafts the usage version at which each period's draft was discarded
 */
public record BookEntries(
        Map<YearMonth, String> tablesDigests,
        Map<YearMonth, List<Credit.Key>> billedCredits,
        List<VoidBill> voidBills,
        Map<YearMonth, Integer> discardedDrafts) {
    public static final BookEntries NONE = new BookEntries(Map.of(), Map.of(), List.of(), Map.of());

    /** A bill that was closed and then reopened. {@code lines} is the file that it was closed with. */
    public record VoidBill(YearMonth period, PeriodBill.InvoiceNumbers numbers, Path lines) {
        public String describe() {
            return period + " was reopened, which made " + numbers + " void. The lines that it was closed with are in "
                    + lines + ".";
        }
    }
}
