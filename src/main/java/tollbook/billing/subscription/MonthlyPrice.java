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
        Key key,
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

    /** What makes a price the same one from row to row. Only the two parts of a facility have a jurisdiction. */
    record Key(String tariff, Role role, String id, Jurisdiction jurisdiction) {
        Key(String tariff, Role role, String id) {
            this(tariff, role, id, Jurisdiction.NONE);
        }
    }

    Role role() {
        return key.role;
    }

    /** Whether this is the customer's order, which a term binds. A fee or a credit is not. */
    boolean isOrdered() {
        return role() != Role.FEE && role() != Role.CREDIT;
    }

    /** Whether it can be added to a line or dropped while the plan goes on. */
    boolean isOptional() {
        return role() == Role.FEATURE || role() == Role.CREDIT || role() == Role.TOLL_PLAN;
    }

    static MonthlyPrice of(Key key, MonthlyItem item, LongUnaryOperator unitsForLines, int count, boolean inArrears) {
        return new MonthlyPrice(
                key,
                item,
                unitsForLines,
                count,
                kindOf(key, CodeClass.MONTHLY, item, InvoiceLineKind.IN_ADVANCE),
                kindOf(key, CodeClass.PRORATED, item, inArrears ? " (in arrears)" : " (part month)"));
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

    private static InvoiceLineKind kindOf(Key key, CodeClass codeClass, MonthlyItem item, String nameSuffix) {
        return new InvoiceLineKind(
                codeOf(key.role, key.id, codeClass),
                key.jurisdiction,
                item.name() + nameSuffix,
                QuantityUnits.MONTH,
                item.ref());
    }

    /**
     * Makes an invoice line. For a credit, the rate and the amount are negated here.
     *
     * @param monthMillionths the months billed times {@code shownCount}, in millionths
     * @param monthlyUnits the price of a whole month, for {@code shownCount} of the item
     */
    InvoiceLine toLine(
            String itemName,
            InvoiceLineKind kind,
            long monthMillionths,
            long monthlyUnits,
            int shownCount,
            long cents) {
        int sign = role() == Role.CREDIT ? -1 : 1;
        return new InvoiceLine(
                itemName,
                kind,
                monthMillionths,
                sign * monthlyUnits / shownCount / Money.UNITS_PER_RATE_STEP,
                sign * cents);
    }

    /** The line for a whole month in advance. */
    InvoiceLine toAdvanceLine(String itemName, long monthlyUnits) {
        return toLine(
                itemName,
                advanceKind,
                InvoiceLine.QUANTITY_ONE * count,
                monthlyUnits,
                count,
                Money.roundToCents(monthlyUnits));
    }

    /** The price of a month on an account with so many lines of the plan's class. Only a fee depends on them. */
    long unitsWith(long lineCount) {
        return unitsForLines.applyAsLong(role() == Role.FEE ? Math.max(1, lineCount) : 1);
    }
}
