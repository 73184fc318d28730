package tollbook.config.customer;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tollbook.common.input.AnyCaseIds;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.FileLocation;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.UnknownNameMessages;

/** The accounts in accounts.csv. That table is optional; without it, other tables may name any account. */
public final class Accounts {
    /** The latest day that every month has. */
    public static final int MAX_BILL_DAY = 28;

    private final UnknownNameMessages unknownNames = new UnknownNameMessages();
    private final Map<String, Account> byId = new HashMap<>();
    private final AnyCaseIds anyCase = new AnyCaseIds(byId.keySet());
    private final Map<FileLocation, Set<String>> exemptionsByRow = new HashMap<>();
    private final Set<String> resellers = new HashSet<>();
    private boolean tableWasRead;

    /**
     * A customer who gets an invoice.
     *
     * @param billDay the day of the month on which the account's billing periods start
     * @param exemptFrom the ids of the taxes that the account does not pay; "911" stands for the 911 fee
     * @param address as written, with bars or line breaks between its lines; "" if there is none
     */
    public record Account(String id, String name, int billDay, Set<String> exemptFrom, String address) {}

    private Accounts() {}

    public static Accounts read(ConfigFolder folder) {
        Accounts accounts = new Accounts();
        CsvTable table = new CsvTable(folder, "accounts.csv");
        ConfigValue id = table.column("account");
        ConfigValue name = table.column("name");
        ConfigValue billDay = table.optionalColumn("bill_day");
        ConfigValue exemptFrom = table.optionalColumn("exempt_from");
        ConfigValue address = table.optionalColumn("address");
        ConfigValue forResale = table.optionalColumn("for_resale");
        CsvTable.ReadResult result = table.forEachRow(() -> {
            Account account = new Account(
                    id.requiredText(),
                    name.text(),
                    billDay.integerOr(1, 1, MAX_BILL_DAY),
                    Set.copyOf(exemptFrom
                            .rewritten(ids -> ids.toLowerCase(Locale.ROOT))
                            .words()),
                    address.text());
            if (forResale.flag()) {
                accounts.resellers.add(account.id);
            }
            if (accounts.byId.putIfAbsent(account.id(), account) != null) {
                table.fault("account " + SpellingHints.quote(account.id()) + " stands on an earlier line; remove one");
            } else if (!account.exemptFrom.isEmpty()) {
                accounts.exemptionsByRow.put(table.origin(), account.exemptFrom);
            }
        });
        accounts.tableWasRead = result == CsvTable.ReadResult.READ;
        return accounts;
    }

    public int latestBillDay() {
        return byId.values().stream().mapToInt(Account::billDay).max().orElse(1);
    }

    /** Accounts that have already been checked. */
    public static Accounts of(Collection<Account> checked) {
        Accounts accounts = new Accounts();
        checked.forEach(account -> accounts.byId.put(account.id, account));
        return accounts;
    }

    /** The ids in accounts.csv. */
    public Set<String> ids() {
        return Collections.unmodifiableSet(byId.keySet());
    }

    /** Whether accounts.csv says that the account buys to resell. Only reports ask, so it is not recorded with the books. */
    public boolean isReseller(String id) {
        return resellers.contains(id);
    }

    public int size() {
        return byId.size();
    }

    /** The account with an id. An unlisted account has no name, no exemptions, and a bill day of 1. */
    public Account get(String id) {
        Account account = byId.get(id);
        return account != null ? account : new Account(id, "", 1, Set.of(), "");
    }

    /** An id in the letter case that accounts.csv gives it. */
    String spell(String id) {
        return anyCase.spell(id);
    }

    /** The account that a cell names. Records a fault if accounts.csv was read and does not list it. */
    Account resolve(ConfigValue value) {
        String id = spell(value.requiredText());
        if (tableWasRead && !id.isEmpty() && !byId.containsKey(id)) {
            value.fault(unknownNames.unknownName("account", id, byId.keySet(), "accounts.csv"));
        }
        if (id.length() > 1 && id.charAt(0) == '\'' && "=+-@".indexOf(id.charAt(1)) >= 0) {
            // CSV output writes the id =A as '=A, so the accounts =A and '=A could not be told apart.
            value.fault("account " + SpellingHints.quote(id) + " starts with a spreadsheet's apostrophe; remove it");
        }
        return get(id);
    }

    void checkExemptions(Set<String> known, ConfigFaults faults) {
        exemptionsByRow.forEach((origin, names) -> names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(origin, SpellingHints.unknownName("tax", name, known))));
    }
}
