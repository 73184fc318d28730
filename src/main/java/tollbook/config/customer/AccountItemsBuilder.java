package tollbook.config.customer;

import tollbook.common.input.AnyCaseIds;
import java.util.function.BooleanSupplier;
import tollbook.common.input.CsvTable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/**
 * Collects each account's {@link AccountItems} while services.csv, charges.csv, outages.csv and balances.csv are read,
 * and finds the account and tariff of their rows.
 */
final class AccountItemsBuilder {
    final ConfigFolder folder;
    final SubscriberLines lines;

    private final Map<String, Tariff> tariffs;
    private final Accounts accounts;
    private final List<Carrier> carriers;
    private final Map<String, AccountItems> items = new HashMap<>();
    private @Nullable Map<String, Set<String>> tariffsByAccount;
    private @Nullable AnyCaseIds servedIds;

    AccountItemsBuilder(
            ConfigFolder folder,
            Map<String, Tariff> tariffs,
            Accounts accounts,
            SubscriberLines lines,
            List<Carrier> carriers) {
        this.folder = folder;
        this.tariffs = tariffs;
        this.accounts = accounts;
        this.lines = lines;
        this.carriers = carriers;
    }

    Map<String, AccountItems> build() {
        return Collections.unmodifiableMap(items);
    }

    /** A table's column of accounts, which gives each id in the letter case of the account that it names. */
    ConfigValue accountColumn(CsvTable table) {
        return accountColumn(table, () -> true);
    }

    /**
     * Without accounts.csv, a row that names its own tariff may open an account. Its id is then taken as it stands, so
     * {@code mustExist} is false for it.
     */
    ConfigValue accountColumn(CsvTable table, BooleanSupplier mustExist) {
        return table.column("account").rewritten(id -> {
            if (accounts.size() > 0 || !mustExist.getAsBoolean()) {
                return accounts.spell(id);
            }
            return tariffsByAccount().containsKey(id) || items.containsKey(id) ? id : spellAsServed(id);
        });
    }

    private String spellAsServed(String id) {
        if (servedIds == null) {
            servedIds = new AnyCaseIds(tariffsByAccount().keySet());
        }
        return servedIds.spell(id);
    }

    /** The items of the account that a cell names. The lists are mutable, for the caller to add to. */
    AccountItems itemsOf(ConfigValue account) {
        return items.computeIfAbsent(
                accounts.resolve(account).id(),
                id -> new AccountItems(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }

    /** The account that a cell names. It must be in accounts.csv, or else have a line, a carrier or an item. */
    String knownAccount(ConfigValue account) {
        String id = accounts.resolve(account).id();
        if (accounts.size() == 0 && !id.isEmpty() && !tariffsByAccount().containsKey(id) && !items.containsKey(id)) {
            account.fault(SpellingHints.unknownName(
                    "account", id, tariffsByAccount().keySet(), "name one that the other tables have"));
        }
        return id;
    }

    /** Normalizes an item cell: (304) 538-0101 becomes 3045380101, and a trunk's or circuit's name is unchanged. */
    static String normalizeItem(ConfigValue item) {
        long number = PhoneNumber.parse(item.digits());
        return PhoneNumber.isTenDigit(number) ? PhoneNumber.format(number) : item.identifier();
    }

    int billDay(ConfigValue account) {
        return accounts.get(account.text()).billDay();
    }

    /**
     * The tariff that a row names. If the cell is blank, the account must be on exactly one tariff, and that tariff is
     * returned. Returns null after a fault.
     */
    @Nullable
    Tariff tariffOf(ConfigValue account, ConfigValue tariff) {
        if (!tariff.isBlank()) {
            String served = accounts.size() == 0 ? spellAsServed(account.text()) : account.text();
            if (!served.equals(account.text())) {
                account.warn("account " + account.text() + " is billed apart from " + served
                        + "; if they are one, spell them alike or list it in accounts.csv");
            }
            return TariffIds.read(tariff, tariffs);
        }
        Set<String> accountTariffs = tariffsByAccount().getOrDefault(account.text(), Set.of());
        if (accountTariffs.size() != 1 && !account.isBlank()) {
            tariff.fault("account " + account.text() + " is on "
                    + (accountTariffs.isEmpty() ? "no tariff" : "several tariffs") + "; fill in tariff"
                    + (accountTariffs.isEmpty() ? ", or correct the account" : ""));
        }
        return accountTariffs.size() == 1
                ? tariffs.get(accountTariffs.iterator().next())
                : null;
    }

    @Nullable
    TariffVersion versionOn(String tariff, int day) {
        Tariff named = tariffs.get(tariff);
        return named == null ? null : named.versionOn(day);
    }

    private Map<String, Set<String>> tariffsByAccount() {
        if (tariffsByAccount == null) {
            Map<String, Set<String>> found = new HashMap<>();
            lines.all()
                    .forEach(line -> found.computeIfAbsent(line.account(), id -> new HashSet<>())
                            .add(line.subscription().tariff()));
            carriers.forEach(carrier -> found.computeIfAbsent(carrier.account(), id -> new HashSet<>())
                    .add(carrier.tariff()));
            tariffsByAccount = found;
        }
        return tariffsByAccount;
    }
}
