package tollbook.billing.tax;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.Accounts;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/** Works out the percent taxes that a month's invoice lines, or part of them, would bear. For one thread. */
public final class PercentTaxes {
    private final Configuration configuration;
    private final YearMonth period;
    private final Taxes taxes;
    private final Function<String, AccountLocalities> localities;

    public PercentTaxes(Configuration configuration, YearMonth period) {
        this.configuration = configuration;
        this.period = period;
        taxes = new Taxes(configuration);
        localities = AccountLocalities.byAccount(configuration, period);
    }

    /** Whether a line is a percent tax. One tax may be a percentage in one area, and an amount for each line in another. */
    public boolean includes(InvoiceLine line) {
        InvoiceCode code = line.code();
        return code.hasClass(CodeClass.TAX)
                && !line.unit().equals(QuantityUnits.LINE)
                && configuration.billingTables().taxes().stream()
                        .anyMatch(tax -> tax.percent() != null && tax.id().equals(code.detail()));
    }

    /** The taxes on some of an account's lines. A percent tax among the lines is ignored, but a per-line tax may be taxed. */
    public List<InvoiceLine> on(String accountId, Stream<InvoiceLine> lines) {
        Accounts.Account account = configuration.accounts().get(accountId);
        List<InvoiceLine> out =
                new ArrayList<>(lines.filter(line -> !includes(line)).toList());
        int firstTax = out.size();
        taxes.add(
                account,
                localities.apply(accountId),
                List.of(),
                new InvoiceDraft(
                        accountId, BillingMonth.of(period, account.billDay()), out, Workings.NONE, warning -> {}));
        return out.subList(firstTax, out.size());
    }
}
