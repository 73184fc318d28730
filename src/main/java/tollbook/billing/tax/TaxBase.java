package tollbook.billing.tax;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.LineShare;
import tollbook.billing.invoice.LineShares;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.config.customer.Credit;
import tollbook.config.customer.Tax;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.CodePattern;
import tollbook.config.tariff.InvoiceCode;

/** Adds up exactly what one percent tax falls on in one account, and makes the tax's line. For one thread. */
final class TaxBase {
    private final Tax tax;
    private final AccountLocalities localities;
    private final Map<Locality, Long> unitsByLocality = new LinkedHashMap<>();

    /** For the working; null if nobody will ask for it. */
    private final @Nullable Map<String, Long> unitsByLabel;

    private boolean missesForWantOfLine;

    TaxBase(Tax tax, AccountLocalities localities, boolean isExplained) {
        this.tax = tax;
        this.localities = localities;
        unitsByLabel = isExplained ? new LinkedHashMap<>() : null;
    }

    /** Adds each share of a charge or credit that the tax takes, whether by the line's code or by the one that it covers. */
    void addCharge(InvoiceLine line) {
        boolean isCredit = line.ref().equals(Credit.TABLE);
        boolean takesLine = takes(isCredit ? Credit.taxedAs(line.code()) : line.code());
        for (LineShare share : LineShares.whole(line)) {
            if ((takesLine || (!share.code().equals(line.code()) && takes(share.code())))
                    && (tax.jurisdictions().isEmpty() || tax.jurisdictions().contains(share.jurisdiction()))) {
                add(line, share);
            }
        }
    }

    /** Adds as much of another tax as is for this tax's area. Codes and jurisdictions do not limit that. */
    void addTax(InvoiceLine line) {
        LineShares.whole(line).forEach(share -> add(line, share));
    }

    private boolean takes(InvoiceCode code) {
        return tax.codes().isEmpty() ? isTaxedByDefault(code) : CodePattern.anyMatches(tax.codes(), code);
    }

    /** What a tax falls on when taxes.csv names no codes for it. */
    private static boolean isTaxedByDefault(InvoiceCode code) {
        return !code.hasClass(CodeClass.ACCESS)
                && !code.hasClass(CodeClass.TAX)
                && !code.equals(InvoiceCode.EMERGENCY_FEE)
                && !code.equals(InvoiceCode.LATE_CHARGE);
    }

    private void add(InvoiceLine line, LineShare share) {
        Locality locality = localities.of(share.item());
        if (!locality.isInAreaOf(tax)) {
            missesForWantOfLine |= localities.hasNoLine() && share.cents() != 0;
            return;
        }
        unitsByLocality.merge(locality, share.units(), Math::addExact);
        if (unitsByLabel != null) {
            unitsByLabel.merge(labelOf(line, share), share.units(), Math::addExact);
        }
    }

    private String labelOf(InvoiceLine line, LineShare share) {
        String code = line.code().text();
        if (line.shares().isEmpty()) {
            return code;
        } else if (line.code().hasClass(CodeClass.TAX)) {
            return tax.area().isEmpty() ? code : code + ", its part in the area";
        } else if (!share.code().equals(line.code())) {
            return (code + " on " + share.code() + " " + share.jurisdiction().label()).strip();
        }
        return share.jurisdiction() == Jurisdiction.NONE
                ? code
                : code + ", its " + share.jurisdiction().label() + " share";
    }

    /** Whether something went untaxed only because nothing says where the account is. */
    boolean missesForWantOfLine() {
        return missesForWantOfLine;
    }

    /** The tax's line, which is rounded once. */
    InvoiceLine toLine(InvoiceLineKind kind, BigDecimal percent) {
        LongUnaryOperator centsOn = units -> BigDecimal.valueOf(units)
                .multiply(percent)
                .divide(BigDecimal.valueOf(100 * Money.UNITS_PER_CENT), 0, RoundingMode.HALF_UP)
                .longValueExact();
        InvoiceLine line = new InvoiceLine(
                "",
                kind,
                Money.divideHalfUp(units(), Money.UNITS_PER_DOLLAR / InvoiceLine.QUANTITY_ONE),
                InvoiceLine.percentage(kind, 0, percent).rateSteps(),
                centsOn.applyAsLong(units()));
        return localities.divide(line, unitsByLocality, centsOn);
    }

    List<Workings.Step> working(BigDecimal percent) {
        List<Workings.Step> steps = new ArrayList<>();
        Objects.requireNonNull(unitsByLabel)
                .forEach((label, units) -> steps.add(new Workings.Step("falls on", label + ": $" + format(units))));
        steps.add(new Workings.Step(
                "tax base",
                "$" + format(units()) + ", at " + percent.toPlainString() + "%"
                        + (tax.area().isEmpty() ? "" : " in " + tax.area())));
        return steps;
    }

    private long units() {
        return unitsByLocality.values().stream().reduce(0L, Math::addExact);
    }

    private static String format(long units) {
        return units % Money.UNITS_PER_CENT == 0
                ? Money.formatCents(units / Money.UNITS_PER_CENT)
                : Money.formatUnits(units);
    }
}
