package tollbook.cli;

import java.util.Map;
import tollbook.money.Money;
import tollbook.report.Impact;
import tollbook.support.Json;
import tollbook.support.Labels;

/** What a revision or a proposed tariff would change. Accounts are shown with their codes, or only with their totals. */
record ImpactView(Impact impact, boolean codesOfEachAccount) implements View {
    @Override
    public String text() {
        String records = Summary.revision(impact.recordsBefore(), impact.recordsAfter(), "would change");
        if (impact.accounts() == 0) {
            return records + "No amount would change. Nothing was changed.\n";
        }
        TextTable codes = new TextTable("lrrr").row("CODE", "BEFORE", "AFTER", "CHANGE");
        impact.byCode()
                .forEach((code, amounts) -> codes.row(
                        code,
                        Money.readable(amounts.before()),
                        Money.readable(amounts.after()),
                        signed(amounts.change())));
        codes.row("total", "", "", signed(impact.cents()));
        TextTable accounts = new TextTable("lllr").row("PERIOD", "ACCOUNT", codesOfEachAccount ? "CODE" : "", "CHANGE");
        for (Impact.AccountImpact account : impact.mostAffected()) {
            if (codesOfEachAccount) {
                account.byCode()
                        .forEach((code, amounts) -> accounts.row(
                                account.period().toString(), account.account(), code, signed(amounts.change())));
            } else {
                accounts.row(account.period().toString(), account.account(), "", signed(account.cents()));
            }
        }
        int shown = impact.mostAffected().size();
        return records + "\nDollars on the lines that would change:\n" + codes.render("  ") + "\n"
                + Labels.count(impact.accounts(), "bill") + " would change"
                + (shown < impact.accounts() ? "; these " + Labels.grouped(shown) + " the most" : "") + ":\n"
                + accounts.render("  ") + "\nNothing was changed.\n";
    }

    @Override
    public Object data() {
        return Json.object(
                "records_before",
                impact.recordsBefore().byStatus(),
                "records_after",
                impact.recordsAfter().byStatus(),
                "change",
                Money.dollars(impact.cents()),
                "codes",
                dataOf(impact.byCode()),
                "bills_changed",
                impact.accounts(),
                "accounts",
                impact.mostAffected().stream()
                        .map(account -> Json.object(
                                "period",
                                account.period(),
                                "account",
                                account.account(),
                                "change",
                                Money.dollars(account.cents()),
                                "codes",
                                dataOf(account.byCode())))
                        .toList());
    }

    static String signed(long cents) {
        return (cents > 0 ? "+" : "") + Money.readable(cents);
    }

    private static Object dataOf(Map<String, Impact.Amounts> byCode) {
        return byCode.entrySet().stream()
                .map(code -> Json.object(
                        "code",
                        code.getKey(),
                        "before",
                        Money.dollars(code.getValue().before()),
                        "after",
                        Money.dollars(code.getValue().after()),
                        "change",
                        Money.dollars(code.getValue().change())))
                .toList();
    }
}
