package tollbook.billing.subscription;

import java.util.function.LongUnaryOperator;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineKind;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.MonthlyItem;

/**
 * A monthly price, with its line for the month ahead and its line for the month past.
 *
 * @param unitsForLines the price of all that are taken, given how many lines of its class the account has
 * @param count how many are taken, as the invoice shows it
 */
record MonthlyPrice(
        Role role,
        MonthlyItem item,
        LongUnaryOperator unitsForLines,
        int count,
        LineKind advanceKind,
        LineKind proratedKind) {
    /** What a monthly amount is for. */
    enum Role {
        PLAN,
        TOLL_PLAN,
        FEATURE,
        SERVICE,
        FEE,
        /** Its amount is taken off the bill. */
        CREDIT
    }

    static MonthlyPrice of(
            Role role, String id, MonthlyItem item, LongUnaryOperator unitsForLines, int count, boolean inArrears) {
        String code = role == Role.PLAN || role == Role.TOLL_PLAN ? Labels.of(role) : Labels.of(role) + "." + id;
        boolean ownCode = role == Role.FEE || role == Role.CREDIT;
        return new MonthlyPrice(
                role,
                item,
                unitsForLines,
                count,
                new LineKind(
                        ownCode ? code : "monthly." + code,
                        Jurisdiction.NONE,
                        item.name() + " (in advance)",
                        "month",
                        item.ref()),
                new LineKind(
                        ownCode ? code : "prorated." + code,
                        Jurisdiction.NONE,
                        item.name() + (inArrears ? " (in arrears)" : " (part month)"),
                        "month",
                        item.ref()));
    }

    /** Takes the price of a whole month and what is owed of it, before a credit's sign. */
    InvoiceLine toLine(String itemName, LineKind kind, long months, long units, long cents) {
        int sign = role == Role.CREDIT ? -1 : 1;
        return new InvoiceLine(
                itemName, kind, months * count, sign * units / count / Money.UNITS_PER_RATE_STEP, sign * cents);
    }
}
