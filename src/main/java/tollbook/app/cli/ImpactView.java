package tollbook.app.cli;

import java.util.Map;
import tollbook.common.Json;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.report.BillingImpact;

/** What a revision or a proposed tariff would change. Accounts are shown with their codes, or only with their totals. */
record ImpactView(BillingImpact impact, boolean showsCodesPerAccount) implements ReportView {
    @Override
    public String text() {
        String records = JobSummary.describeRevision(impact.recordsBefore(), impact.recordsAfter(), "would change");
        if (impact.changedBills() == 0) {
            return records + "No amount would change. Nothing was changed.\n";
        }
        TextTable codes = new TextTable("lrrr").row("CODE", "BEFORE", "AFTER", "CHANGE");
        impact.byCode()
                .forEach((code, amounts) -> codes.row(
                        code,
                        Money.formatCents(amounts.centsBefore()),
                        Money.formatCents(amounts.centsAfter()),
                        signedDollars(amounts.changeCents())));
        codes.row("total", "", "", signedDollars(impact.changeCents()));
        TextTable accounts =
                new TextTable("lllr").row("PERIOD", "ACCOUNT", showsCodesPerAccount ? "CODE" : "", "CHANGE");
        for (BillingImpact.AccountImpact account : impact.mostAffected()) {
            if (showsCodesPerAccount) {
                account.byCode()
                        .forEach((code, amounts) -> accounts.row(
                                account.period().toString(),
                                account.account(),
                                code,
                                signedDollars(amounts.changeCents())));
            } else {
                accounts.row(account.period().toString(), account.account(), "", signedDollars(account.changeCents()));
            }
        }
        int shown = impact.mostAffected().size();
        return records + "\nDollars on the lines that would change:\n" + codes.render("  ") + "\n"
                + Labels.count(impact.changedBills(), "bill") + " would change"
                + (shown < impact.changedBills() ? "; these " + Labels.withCommas(shown) + " the most" : "") + ":\n"
                + accounts.render("  ") + "\nNothing was changed.\n";
    }

    @Override
    public Object jsonData() {
        return Json.object(
                "records_before",
                impact.recordsBefore().byStatus(),
                "records_after",
                impact.recordsAfter().byStatus(),
                "change",
                Money.centsToDollars(impact.changeCents()),
                "codes",
                dataOf(impact.byCode()),
                "bills_changed",
                impact.changedBills(),
                "accounts",
                impact.mostAffected().stream()
                        .map(account -> Json.object(
                                "period",
                                account.period(),
                                "account",
                                account.account(),
                                "change",
                                Money.centsToDollars(account.changeCents()),
                                "codes",
                                dataOf(account.byCode())))
                        .toList());
    }

    static String signedDollars(long cents) {
        return (cents > 0 ? "+" : "") + Money.formatCents(cents);
    }

    private static Object dataOf(Map<String, BillingImpact.AmountChange> byCode) {
        return byCode.entrySet().stream()
                .map(code -> Json.object(
                        "code",
                        code.getKey(),
                        "before",
                        Money.centsToDollars(code.getValue().centsBefore()),
                        "after",
                        Money.centsToDollars(code.getValue().centsAfter()),
                        "change",
                        Money.centsToDollars(code.getValue().changeCents())))
                .toList();
    }
}
