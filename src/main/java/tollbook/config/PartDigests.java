package tollbook.config;

import java.util.Set;
import java.util.function.Predicate;
import tollbook.common.input.ConfigFolder;
import tollbook.config.customer.AccessTables;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Credit;

/**
 * Digests of the parts of a configuration that cannot be divided by month, so that a closed month can tell which of them
 * has changed.
 *
 * @param tariffs the tariffs and their rate decks
 * @param reference all else that rating reads, apart from lines.csv: the numbering, carriers, trunks, formats and
 *     settings. None of it has dates.
 * @param costs changes with suppliers.csv and its decks, which no bill depends on; "" if there are no suppliers
 */
public record PartDigests(String tariffs, String reference, String costs) {
    private static final Set<String> CUSTOMER_TABLES = Set.of(
            "accounts.csv",
            "lines.csv",
            "services.csv",
            "charges.csv",
            "outages.csv",
            "balances.csv",
            Credit.TABLE,
            "taxes.csv",
            "counties.csv",
            "factors.csv");

    static PartDigests of(ConfigFolder folder, Settings settings, AccessTables access) {
        Predicate<String> isTariff = name -> name.startsWith("tariffs/");
        // A carrier's bill day is in accounts.csv, and decides the period of its calls.
        String billDays =
                access.carriers().stream().map(Carrier::billDay).toList().toString();
        return new PartDigests(
                folder.digest("", isTariff),
                folder.digest(
                        settings.digestText() + billDays,
                        isTariff.or(CUSTOMER_TABLES::contains).negate()),
                "");
    }

    PartDigests withCosts(ConfigFolder folder) {
        return new PartDigests(
                tariffs,
                reference,
                folder.digest("", name -> name.startsWith("tariffs/") || name.startsWith("suppliers.")));
    }
}
