package tollbook.billing.subscription;

import java.util.function.LongUnaryOperator;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.MonthlyItem;

/**
 * One monthly price of a line or service, such as its plan or a feature, and the wording of its invoice lines.
 *
 * @param unitsForLines gives the price in money units, for the whole quantity. Its argument is the number of lines of
 *     the same class on the account, which only fees depend on.
 * @param count the quantity that the invoice shows, such as 23 miles of transport
 * @param advanceKind words the line for the coming month
 * @param proratedKind words the line that settles the past month
 */
record MonthlyPrice(
        Role role,
        MonthlyItem item,
        LongUnaryOperator unitsForLines,
        int count,
        InvoiceLineKind advanceKind,
        InvoiceLineKind proratedKind) {
    /** What a monthly amount is for. */
    enum Role {
        PLAN,
        TOLL_PLAN,
        FEATURE,
        SERVICE,
        FEE,
        /** A feature whose price is taken off the bill, such as Lifeline. */
        CREDIT
    }

    static MonthlyPrice of(
            Role role, String id, MonthlyItem item, LongUnaryOperator unitsForLines, int count, boolean inArrears) {
        return new MonthlyPrice(
                role,
                item,
                unitsForLines,
                count,
                kindOf(codeOf(role, id, CodeClass.MONTHLY), item, InvoiceLineKind.IN_ADVANCE),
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

    private static InvoiceLineKind kindOf(InvoiceCode code, MonthlyItem item, String nameSuffix) {
        return new InvoiceLineKind(code, Jurisdiction.NONE, item.name() + nameSuffix, QuantityUnits.MONTH, item.ref());
    }

    /**
     * Makes an invoice line. For a credit, the rate and the amount are negated here.
     *
     * @param monthMillionths the months billed, in millionths
     * @param monthlyUnits the price of a whole month
     */
    InvoiceLine toLine(String itemName, InvoiceLineKind kind, long monthMillionths, long monthlyUnits, long cents) {
        int sign = role == Role.CREDIT ? -1 : 1;
        return new InvoiceLine(
                itemName,
                kind,
                monthMillionths * count,
                sign * monthlyUnits / count / Money.UNITS_PER_RATE_STEP,
                sign * cents);
    }
}
