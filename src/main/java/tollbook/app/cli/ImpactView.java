package tollbook.app.cli;

import java.util.Map;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.report.BillingImpact;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The report of {@code tollbook simulate} and of each {@code --dry-run} of a revision: the records and amounts that
 * would change.
 *
 * @param showsCodesPerAccount whether the text has a row for each code of an account, or one row with the account's
 *     total
 */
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
                        TextTable.signedDollars(amounts.changeCents())));
        codes.row("total", "", "", TextTable.signedDollars(impact.changeCents()));
        TextTable accounts =
                new TextTable("lllr").row("PERIOD", "ACCOUNT", showsCodesPerAccount ? "CODE" : "", "CHANGE");
        for (BillingImpact.AccountImpact account : impact.mostAffected()) {
            if (showsCodesPerAccount) {
                account.byCode()
                        .forEach((code, amounts) -> accounts.row(
                                account.period().toString(),
                                account.account(),
                                code,
                                TextTable.signedDollars(amounts.changeCents())));
            } else {
                accounts.row(
                        account.period().toString(),
                        account.account(),
                        "",
                        TextTable.signedDollars(account.changeCents()));
            }
        }
        int shown = impact.mostAffected().size();
        return records + "\nDollars on the lines that would change:\n" + codes.render("  ") + "\n"
                + Labels.count(impact.changedBills(), "bill") + " would change"
                + (shown < impact.changedBills() ? "; these " + Labels.withCommas(shown) + " the most" : "") + ":\n"
                + accounts.render("  ") + "\nNothing was changed.\n";
    }

    @Override
    public void writeJson(ObjectNode json) {
        JsonReports.putCounts(json, "records_before", impact.recordsBefore());
        JsonReports.putCounts(json, "records_after", impact.recordsAfter());
        json.put("change", Money.centsToDollars(impact.changeCents()));
        putCodes(json, impact.byCode());
        json.put("bills_changed", impact.changedBills());
        ArrayNode accounts = json.putArray("accounts");
        for (BillingImpact.AccountImpact account : impact.mostAffected()) {
            ObjectNode accountJson = accounts.addObject()
                    .put("period", account.period().toString())
                    .put("account", account.account())
                    .put("change", Money.centsToDollars(account.changeCents()));
            putCodes(accountJson, account.byCode());
        }
    }

    private static void putCodes(ObjectNode json, Map<String, BillingImpact.AmountChange> byCode) {
        ArrayNode codes = json.putArray("codes");
        byCode.forEach((code, amounts) -> codes.addObject()
                .put("code", code)
                .put("before", Money.centsToDollars(amounts.centsBefore()))
                .put("after", Money.centsToDollars(amounts.centsAfter()))
                .put("change", Money.centsToDollars(amounts.changeCents())));
    }
}
