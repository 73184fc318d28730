package tollbook.operations.report;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import tollbook.billing.invoice.InvoiceLinesDiff;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.period.PeriodBiller;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.config.Configuration;
import tollbook.operations.books.CreditPlacement;
import tollbook.operations.revision.RevisionScope;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredPeriod;

/** How the bills would change if stored calls were rated under another configuration. For one thread. */
public final class BillingImpact {
    private final SortedMap<String, AmountChange> byCode = new TreeMap<>();
    private final int maxAccounts;
    private final PriorityQueue<AccountImpact> largest = new PriorityQueue<>(LARGEST_FIRST.reversed());
    private final OutcomeTally recordsBefore = new OutcomeTally();
    private final OutcomeTally recordsAfter = new OutcomeTally();
    private long changedBills;

    private static final Comparator<AccountImpact> LARGEST_FIRST = Comparator.<AccountImpact>comparingLong(
                    impact -> -Math.abs(impact.changeCents()))
            .thenComparing(AccountImpact::account)
            .thenComparing(AccountImpact::period);

    /** The cents of the lines that differ, before and after. */
    public record AmountChange(long centsBefore, long centsAfter) {
        public long changeCents() {
            return centsAfter - centsBefore;
        }

        private AmountChange plus(AmountChange other) {
            return new AmountChange(centsBefore + other.centsBefore, centsAfter + other.centsAfter);
        }
    }

    /** One account's changes in one period. */
    public record AccountImpact(YearMonth period, String account, SortedMap<String, AmountChange> byCode) {
        public long changeCents() {
            return byCode.values().stream().mapToLong(AmountChange::changeCents).sum();
        }
    }

    private BillingImpact(int maxAccounts) {
        this.maxAccounts = maxAccounts;
    }

    /**
     * Carries out a revision in a temporary folder, and bills each period that the revision names or changes.
     *
     * @param current gives today's configuration, to bill the "before" side when the period's stored lines cannot serve
     * @param maxAccounts how many accounts {@link #mostAffected} keeps
     */
    public static BillingImpact of(
            StoreSnapshot snapshot,
            CompiledConfiguration proposed,
            Supplier<Configuration> current,
            JobRequest request,
            int maxAccounts) {
        return of(snapshot, proposed, current, request, RevisionScope.of(request), maxAccounts);
    }

    /** The same, for a request whose records another scope chooses. */
    public static BillingImpact of(
            StoreSnapshot snapshot,
            CompiledConfiguration proposed,
            Supplier<Configuration> current,
            JobRequest request,
            RevisionScope scope,
            int maxAccounts) {
        BillingImpact impact = new BillingImpact(maxAccounts);
        try (RevisionDryRun dryRun = RevisionDryRun.of(snapshot.calls(), proposed, scope);
                TempFolder temp = TempFolder.create()) {
            impact.recordsBefore.addAll(dryRun.outcomesBefore());
            impact.recordsAfter.addAll(dryRun.outcomesAfter());
            SortedSet<YearMonth> periods = new TreeSet<>(dryRun.changedPeriods());
            if (request.kind() == JobRequest.Kind.RERATE && request.period() != null) {
                periods.add(request.period());
            }
            for (YearMonth period : periods) {
                PeriodBill bill = snapshot.periods().bills().get(period);
                // A re-rating is compared with the stored lines, so it also shows what edits to the tables have
                // changed. Any other revision is compared with a fresh bill, so it shows only its own effect.
                InvoiceLinesFile before = bill != null
                                && !snapshot.periods().hasNewUsage(bill)
                                && request.kind() == JobRequest.Kind.RERATE
                        ? bill.owed().lines()
                        : bill(
                                withCreditsOf(period, current.get(), snapshot),
                                snapshot.calls().period(period),
                                temp.path().resolve("before.csv"));
                impact.add(
                        period,
                        before,
                        bill(
                                withCreditsOf(period, proposed.configuration(), snapshot),
                                dryRun.period(period),
                                temp.path().resolve("after.csv")),
                        request.argument("account"));
            }
        }
        return impact;
    }

    private static Configuration withCreditsOf(YearMonth period, Configuration configuration, StoreSnapshot snapshot) {
        return CreditPlacement.apply(configuration, snapshot.periods(), period, warning -> {});
    }

    static InvoiceLinesFile bill(Configuration configuration, StoredPeriod calls, Path file) {
        return new PeriodBiller(configuration, configuration.settings().threads(), warning -> {})
                .bill(calls, file, ProgressCounter.NONE);
    }

    /** The present outcomes of the records that would change. */
    public OutcomeTally recordsBefore() {
        return recordsBefore;
    }

    public OutcomeTally recordsAfter() {
        return recordsAfter;
    }

    public SortedMap<String, AmountChange> byCode() {
        return Collections.unmodifiableSortedMap(byCode);
    }

    public long changeCents() {
        return byCode.values().stream().mapToLong(AmountChange::changeCents).sum();
    }

    /** How many bills, of one account and period each, would change. {@link #mostAffected} may list fewer. */
    public long changedBills() {
        return changedBills;
    }

    public List<AccountImpact> mostAffected() {
        return largest.stream().sorted(LARGEST_FIRST).toList();
    }

    private void add(YearMonth period, InvoiceLinesFile before, InvoiceLinesFile after, String onlyAccount) {
        try (InvoiceLinesDiff diff = InvoiceLinesDiff.of(before, after)) {
            for (InvoiceLinesDiff.AccountChanges account = diff.read(); account != null; account = diff.read()) {
                if (onlyAccount.isEmpty() || onlyAccount.equals(account.account())) {
                    add(period, account);
                }
            }
        }
    }

    private void add(YearMonth period, InvoiceLinesDiff.AccountChanges account) {
        SortedMap<String, AmountChange> accountByCode = new TreeMap<>();
        account.changes()
                .forEach(change -> accountByCode.merge(
                        change.line().code().text(),
                        new AmountChange(change.centsBefore(), change.centsAfter()),
                        AmountChange::plus));
        accountByCode.forEach((code, amounts) -> byCode.merge(code, amounts, AmountChange::plus));
        changedBills++;
        largest.add(new AccountImpact(period, account.account(), accountByCode));
        if (largest.size() > maxAccounts) {
            largest.remove();
        }
    }
}
