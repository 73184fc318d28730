package tollbook.billing.tax;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.common.UsageException;
import tollbook.config.Configuration;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Tax;

/** Bills the taxes and surcharges of taxes.csv, each as one line. Threads may share one. */
public final class Taxes {
    private final Configuration configuration;
    private final TaxDoubts doubts = new TaxDoubts();
    private final Map<Integer, List<Tax>> inEffectByDay = new ConcurrentHashMap<>();

    public Taxes(Configuration configuration) {
        this.configuration = configuration;
    }

    /**
     * Adds an account's taxes to its draft, which must already hold all of its other invoice lines.
     *
     * @param rows the account's rows of lines.csv, in order of number and start
     * @param served the lines that a per-line tax counts
     */
    public void add(
            Accounts.Account account, List<SubscriberLine> rows, Collection<LineInService> served, InvoiceDraft draft) {
        if (!configuration.billingTables().taxes().isEmpty()) {
            doubts.noteBilled(draft.lines());
            add(account, new AccountLocalities(configuration, rows, draft.month()), served, draft);
        }
    }

    void add(
            Accounts.Account account,
            AccountLocalities localities,
            Collection<LineInService> served,
            InvoiceDraft draft) {
        List<Tax> due = inEffectByDay.computeIfAbsent(draft.month().lastDay(), this::inEffectOn).stream()
                .filter(tax -> !account.exemptFrom().contains(tax.id()))
                .toList();
        new AccountTaxes(due, localities, served, draft, doubts).add();
    }

    /** Call this after the last account. */
    public void warnOfDoubts(Consumer<String> warnings) {
        doubts.warn(configuration, warnings);
    }

    /** Today's table has no circle, but its dated rows may make one with the undated rows of a closed month. */
    private List<Tax> inEffectOn(int day) {
        List<Tax> taxes = configuration.billingTables().taxes().stream()
                .filter(tax -> tax.isInEffectOn(day))
                .toList();
        for (Tax tax : taxes) {
            List<String> circle = tax.onTaxes().isEmpty() ? List.of() : tax.circleAmong(taxes);
            if (!circle.isEmpty()) {
                throw new UsageException(configuration.folder().resolve(Tax.TABLE) + ": with the rows that had no date"
                        + " when the month of " + LocalDate.ofEpochDay(day)
                        + " was closed, a tax is charged on itself ("
                        + String.join(" on ", circle) + "). Give each of those rows a start.");
            }
        }
        return taxes;
    }
}
