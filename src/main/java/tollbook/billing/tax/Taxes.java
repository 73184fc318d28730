package tollbook.billing.tax;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.Credit;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Tax;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.Place;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.CodePattern;
import tollbook.config.tariff.InvoiceCode;

/** Bills the taxes and surcharges of taxes.csv, each as one line. No tax is taxed. Threads may share one. */
public final class Taxes {

    private final Configuration configuration;
    private final Set<InvoiceCode> billedCodes = ConcurrentHashMap.newKeySet();

    public Taxes(Configuration configuration) {
        this.configuration = configuration;
    }

    /**
     * Adds an account's taxes to its draft, which must already hold all of its other invoice lines.
     *
     * @param rows the account's rows of lines.csv, in order of number and start. An invoice line for no number, such as a
     *     one-time charge, is taxed where the first number that has started is.
     * @param served the lines that a per-line tax counts
     */
    public void add(
            Accounts.Account account, List<SubscriberLine> rows, Collection<LineInService> served, InvoiceDraft draft) {
        BillingMonth month = draft.month();
        List<InvoiceLine> taxable = List.copyOf(draft.lines());
        taxable.forEach(line -> billedCodes.add(line.code()));
        // A number may have several rows. The last row that has started by the period's end says where the number is.
        Map<String, SubscriberLine> lines = new LinkedHashMap<>();
        rows.forEach(row -> lines.merge(
                Long.toString(row.number()),
                row,
                (earlier, later) -> later.firstDay() <= month.lastDay() ? later : earlier));
        SubscriberLine firstLine = lines.values().stream()
                .filter(row -> row.firstDay() <= month.lastDay())
                .findFirst()
                .orElse(rows.isEmpty() ? null : rows.get(0));
        for (Tax tax : configuration.billingTables().taxes()) {
            if (month.lastDay() < tax.firstDay()
                    || month.lastDay() > tax.lastDay()
                    || account.exemptFrom().contains(tax.id())) {
                continue;
            }
            if (tax.percent() == null) {
                addPerLine(
                        tax,
                        served.stream()
                                .filter(candidate -> candidate.owesFee(tax.id()) && isInTaxArea(tax, candidate.line()))
                                .toList(),
                        draft);
            } else {
                addPercent(
                        tax,
                        tax.percent(),
                        taxable.stream()
                                .filter(candidate -> covers(tax, candidate.kind())
                                        && isInTaxArea(
                                                tax,
                                                lines.containsKey(candidate.item())
                                                        ? lines.get(candidate.item())
                                                        : firstLine))
                                .toList(),
                        draft);
            }
        }
    }

    private static void addPerLine(Tax tax, List<LineInService> counted, InvoiceDraft draft) {
        InvoiceLine line = InvoiceLine.perUnit(kindOf(tax, QuantityUnits.LINE), counted.size(), tax.unitsPerLine());
        if (line.cents() != 0) {
            draft.add(line, () -> List.of(LineInService.describe(counted)));
        }
    }

    private static void addPercent(Tax tax, BigDecimal percent, List<InvoiceLine> base, InvoiceDraft draft) {
        long baseCents = Invoice.centsOf(base);
        InvoiceLine line = InvoiceLine.percentage(kindOf(tax, QuantityUnits.DOLLAR), baseCents, percent);
        if (line.cents() != 0) {
            draft.add(
                    line,
                    () -> Stream.concat(
                                    base.stream()
                                            .collect(Collectors.groupingBy(
                                                    taxed -> taxed.code().text(),
                                                    LinkedHashMap::new,
                                                    Collectors.summingLong(InvoiceLine::cents)))
                                            .entrySet()
                                            .stream()
                                            .map(code -> new Workings.Step(
                                                    "falls on",
                                                    code.getKey() + ": $" + Money.formatCents(code.getValue()))),
                                    Stream.of(new Workings.Step(
                                            "tax base",
                                            "$" + Money.formatCents(baseCents) + ", at " + percent.toPlainString() + "%"
                                                    + (tax.area().isEmpty() ? "" : " in " + tax.area()))))
                            .toList());
        }
    }

    /** After the last account, warns of each code in taxes.csv that matched no line, as the code may be misspelt. */
    public void warnOfUnmatchedCodes(Consumer<String> warnings) {
        for (Tax tax : configuration.billingTables().taxes()) {
            for (CodePattern pattern : tax.codes()) {
                if (billedCodes.stream().noneMatch(pattern::matches)) {
                    warnings.accept("No invoice line has the code '" + pattern + "' that taxes.csv names for tax "
                            + tax.id() + ". If some should, check its spelling against the exported lines.");
                }
            }
        }
    }

    private static InvoiceLineKind kindOf(Tax tax, String unit) {
        return new InvoiceLineKind(
                InvoiceCode.of(CodeClass.TAX, tax.id()), Jurisdiction.NONE, tax.name(), unit, "taxes.csv");
    }

    private static boolean covers(Tax tax, InvoiceLineKind kind) {
        InvoiceCode code = kind.ref().equals(Credit.TABLE) ? Credit.taxedAs(kind.code()) : kind.code();
        boolean byCode = tax.codes().isEmpty() ? isTaxedByDefault(code) : CodePattern.anyMatches(tax.codes(), code);
        return byCode && (tax.jurisdictions().isEmpty() || tax.jurisdictions().contains(kind.jurisdiction()));
    }

    /** What a tax falls on when taxes.csv names no codes for it. */
    private static boolean isTaxedByDefault(InvoiceCode code) {
        return !code.hasClass(CodeClass.ACCESS)
                && !code.hasClass(CodeClass.TAX)
                && !code.equals(InvoiceCode.EMERGENCY_FEE)
                && !code.equals(InvoiceCode.LATE_CHARGE);
    }

    private boolean isInTaxArea(Tax tax, @Nullable SubscriberLine line) {
        if (tax.area().isEmpty() || line == null) {
            return tax.area().isEmpty();
        }
        return tax.area().equals(line.details().county())
                || tax.area()
                        .equals(configuration.numbering().states().get(Place.stateId(configuration.placeOf(line))));
    }
}
