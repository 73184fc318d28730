package tollbook.billing.subscription;

import java.util.function.LongUnaryOperator;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineKind;
import tollbook.billing.invoice.LineUnits;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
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
        return new MonthlyPrice(
                role,
                item,
                unitsForLines,
                count,
                kindOf(codeOf(role, id, CodeClass.MONTHLY), item, " (in advance)"),
                kindOf(codeOf(role, id, CodeClass.PRORATED), item, inArrears ? " (in arrears)" : " (part month)"));
    }

    /** Fees and credits keep one code, such as {@code fee.relay}, whether they are billed in advance or prorated. */
    private static InvoiceCode codeOf(Role role, String id, CodeClass monthlyOrProrated) {
        return switch (role) {
            case PLAN, TOLL_PLAN -> InvoiceCode.of(monthlyOrProrated, Labels.of(role));
            case FEATURE, SERVICE -> InvoiceCode.of(monthlyOrProrated, Labels.of(role) + "." + id);
            case FEE -> InvoiceCode.of(CodeClass.FEE, id);
            case CREDIT -> InvoiceCode.of(CodeClass.CREDIT, id);
        };
    }

    private static LineKind kindOf(InvoiceCode code, MonthlyItem item, String nameSuffix) {
        return new LineKind(code, Jurisdiction.NONE, item.name() + nameSuffix, LineUnits.MONTH, item.ref());
    }

    /** Takes the price of a whole month and what is owed of it, before a credit's sign. */
    InvoiceLine toLine(String itemName, LineKind kind, long months, long units, long cents) {
        int sign = role == Role.CREDIT ? -1 : 1;
        return new InvoiceLine(
                itemName, kind, months * count, sign * units / count / Money.UNITS_PER_RATE_STEP, sign * cents);
    }
}
