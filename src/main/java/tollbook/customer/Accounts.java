package tollbook.customer;

import java.util.HashMap;
import java.util.Map;
import tollbook.input.ConfigFolder;
import tollbook.input.CsvTable;
import tollbook.input.Spelling;
import tollbook.input.Value;

/** The accounts in accounts.csv. Without that table, any account may be named. */
public final class Accounts {
    private final Map<String, Account> byId = new HashMap<>();
    private boolean checked;

    /** Someone who gets an invoice. */
    public record Account(String id, String name) {}

    private Accounts() {}

    public static Accounts read(ConfigFolder folder) {
        Accounts accounts = new Accounts();
        CsvTable table = new CsvTable(folder, "accounts.csv");
        Value id = table.column("account");
        Value name = table.column("name");
        CsvTable.State state = table.forEachRow(() -> {
            Account account = new Account(id.required(), name.text());
            if (accounts.byId.putIfAbsent(account.id(), account) != null) {
                table.fault("account " + Spelling.quote(account.id()) + " stands on an earlier line; remove one");
            }
        });
        accounts.checked = state == CsvTable.State.READ;
        return accounts;
    }

    public int size() {
        return byId.size();
    }

    /** The id of the account that a value names, as one string that all its lines share. */
    String idOf(Value value) {
        String id = value.required();
        Account account = byId.get(id);
        if (account == null && checked && !id.isEmpty()) {
            value.fault("unknown account " + Spelling.quote(id) + "; add it to accounts.csv");
        }
        return account == null ? id : account.id();
    }
}
