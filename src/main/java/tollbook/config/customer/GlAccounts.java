package tollbook.config.customer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.SpellingHints;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.CodePattern;
import tollbook.config.tariff.InvoiceCode;

/** The rows of gl-accounts.csv, which say in which account of the general ledger each invoice code's money belongs. */
public final class GlAccounts {
    public static final String TABLE = "gl-accounts.csv";

    /** An exact code comes before a pattern, a longer pattern before a shorter, and then a row with a jurisdiction. */
    private static final Comparator<Row> NARROWEST_FIRST = Comparator.<Row, Boolean>comparing(
                    row -> row.code.text().endsWith("*"))
            .thenComparing(row -> -row.code.text().length())
            .thenComparing(row -> row.jurisdiction == null);

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();

    private record Row(CodePattern code, @Nullable Jurisdiction jurisdiction, String account) {}

    private GlAccounts() {}

    static GlAccounts read(ConfigFolder folder) {
        GlAccounts accounts = new GlAccounts();
        // The table changes no amount, so an edit must not make closed months be worked out again.
        folder.leaveOutOfDigests(TABLE);
        CsvTable table = new CsvTable(folder, TABLE);
        ConfigValue codes = table.column("code");
        ConfigValue account = table.column("gl_account");
        ConfigValue name = table.optionalColumn("name");
        ConfigValue jurisdiction = table.optionalColumn("jurisdiction");
        table.forEachRow(() -> {
            String id = account.requiredText();
            Jurisdiction only = jurisdiction.isBlank() ? null : jurisdiction.choice(Jurisdiction.class);
            codes.requiredText();
            for (String code : codes.words()) {
                accounts.add(new Row(new CodePattern(code.toLowerCase(Locale.ROOT)), only, id), codes);
            }
            if (!name.isBlank()) {
                accounts.names.putIfAbsent(id, name.text());
            }
        });
        accounts.rows.sort(NARROWEST_FIRST);
        return accounts;
    }

    private void add(Row row, ConfigValue cell) {
        String text = row.code.text();
        if (InvoiceCode.parse(text).hasClass(CodeClass.UNKNOWN)
                && Stream.of(CodeClass.values())
                        .noneMatch(known -> row.code.matches(InvoiceCode.parse(known.label())))) {
            cell.fault("no invoice line can have the code " + SpellingHints.quote(text)
                    + "; write it as in the exported lines, such as toll or monthly.*");
        }
        if (rows.stream().anyMatch(other -> other.code.equals(row.code) && other.jurisdiction == row.jurisdiction)) {
            cell.fault("code " + text + " is mapped twice for the same jurisdiction; remove one");
        }
        rows.add(row);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The account for a code, or "". An adjustment with no row of its own goes with the code that it corrects. */
    public String accountOf(InvoiceCode code, Jurisdiction jurisdiction) {
        String adjustment = CodeClass.ADJUSTMENT.label();
        return Stream.concat(
                        rows.stream().filter(row -> row.code.text().startsWith(adjustment) && row.code.matches(code)),
                        rows.stream().filter(row -> row.code.matches(code.withoutAdjustment())))
                .filter(row -> row.jurisdiction == null || row.jurisdiction == jurisdiction)
                .map(Row::account)
                .findFirst()
                .orElse("");
    }

    /** The account's name, or "" if no row gives one. */
    public String nameOf(String account) {
        return names.getOrDefault(account, "");
    }
}
