package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import tollbook.billing.invoice.DividedInvoices;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineShare;
import tollbook.billing.invoice.LineShares;
import tollbook.billing.tax.AccountLocalities;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Credit;
import tollbook.config.customer.GlAccounts;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
import tollbook.operations.books.Books;
import tollbook.store.PeriodBill;

/** Adds up one bill for the {@link Revenue} report. Make one for each use. */
final class BillRevenue {
    private final Books books;
    private final PeriodBill bill;
    private final Set<String> carrierAccounts;
    private final Map<YearMonth, Function<String, AccountLocalities>> localitiesByMonth = new HashMap<>();
    private final Map<Key, Long> cents = new HashMap<>();
    private boolean hasWholeAllowances;

    private record Key(InvoiceCode code, String state, Jurisdiction jurisdiction, Revenue.Category category) {}

    BillRevenue(Books books, PeriodBill bill) {
        this.books = books;
        this.bill = bill;
        carrierAccounts =
                books.today().access().carriers().stream().map(Carrier::account).collect(Collectors.toSet());
    }

    List<Revenue.Row> rows(Consumer<String> warnings) {
        try (DividedInvoices invoices = DividedInvoices.open(bill.lines())) {
            for (Invoice invoice = invoices.read(); invoice != null; invoice = invoices.read()) {
                add(invoice);
            }
        }
        if (books.periods().isOutOfDate(bill)) {
            warnings.accept(bill.outOfDateWarning());
        }
        if (hasWholeAllowances) {
            warnings.accept("The bill for " + bill.period() + " does not say which calls its allowances covered, as an"
                    + " earlier version made it or its .shares file is lost. They have no jurisdiction here.");
        }
        GlAccounts glAccounts = books.today().billingTables().glAccounts();
        List<Revenue.Row> rows = new ArrayList<>();
        cents.forEach((key, sum) -> rows.add(new Revenue.Row(
                bill.period(),
                key.code.text(),
                key.state,
                key.jurisdiction,
                key.category,
                glAccounts.accountOf(key.code, key.jurisdiction),
                sum)));
        return Revenue.merge(rows);
    }

    private void add(Invoice invoice) {
        String account = invoice.account();
        boolean isCarrier =
                carrierAccounts.contains(account) || books.today().accounts().isReseller(account);
        Map<YearMonth, AccountLocalities> localities = new HashMap<>();
        for (InvoiceLine line : invoice.lines()) {
            // An adjustment belongs where its number was in the month that it corrects.
            AccountLocalities then = localities.computeIfAbsent(
                    Objects.requireNonNullElse(line.kind().forPeriod(), bill.period()),
                    month -> localitiesIn(month).apply(account));
            InvoiceCode charge = line.code().withoutAdjustment();
            InvoiceCode subject = line.ref().equals(Credit.TABLE) ? Credit.taxedAs(charge) : charge;
            Revenue.Category category = categoryOf(subject, isCarrier);
            for (LineShare share : LineShares.whole(line)) {
                String state = subject.hasClass(CodeClass.ACCESS)
                        ? ""
                        : then.of(share.item()).state();
                cents.merge(new Key(line.code(), state, share.jurisdiction(), category), share.cents(), Math::addExact);
            }
            hasWholeAllowances |= line.shares().isEmpty()
                    && line.code().codeClass().isDividedByCalls()
                    && !line.code().hasClass(CodeClass.SURCHARGE);
        }
    }

    private Function<String, AccountLocalities> localitiesIn(YearMonth month) {
        return localitiesByMonth.computeIfAbsent(
                month, unused -> AccountLocalities.byAccount(books.configurationFor(month), month));
    }

    private static Revenue.Category categoryOf(InvoiceCode code, boolean isCarrier) {
        return switch (code.codeClass()) {
            case TAX -> Revenue.Category.TAXES;
            case FEE -> code.equals(InvoiceCode.EMERGENCY_FEE) ? Revenue.Category.TAXES : Revenue.Category.FEES;
            case ACCESS -> Revenue.Category.CARRIER;
            default -> isCarrier ? Revenue.Category.CARRIER : Revenue.Category.END_USER;
        };
    }
}
