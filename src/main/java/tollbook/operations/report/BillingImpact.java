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
import tollbook.billing.invoice.LinesDiff;
import tollbook.billing.invoice.LinesFile;
import tollbook.billing.period.PeriodBiller;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.config.Configuration;
import tollbook.operations.revision.RevisionDryRun;
import tollbook.operations.revision.RevisionScope;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredPeriod;

/** What rating stored calls under other rules would do to the money. For one thread. */
public final class BillingImpact {
    private final SortedMap<String, AmountChange> byCode = new TreeMap<>();
    private final int maxAccounts;
    private final PriorityQueue<AccountImpact> largest = new PriorityQueue<>(LARGEST_FIRST.reversed());
    private final OutcomeTally recordsBefore = new OutcomeTally();
    private final OutcomeTally recordsAfter = new OutcomeTally();
    private long changedBills;

    private static final Comparator<AccountImpact> LARGEST_FIRST = Comparator.<AccountImpact>comparingLong(
                    one -> -Math.abs(one.changeCents()))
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

    private BillingImpact(int mostAccounts) {
        this.maxAccounts = mostAccounts;
    }

    /**
     * Carries a revision out in a scratch folder, and bills each period that it names or changes.
     *
     * @param current under which the calls as they are stored are billed, if the period's lines are missing or out of date
     */
    public static BillingImpact of(
            StoreSnapshot snapshot,
            CompiledConfiguration proposed,
            Supplier<Configuration> current,
            JobRequest request,
            int mostAccounts) {
        BillingImpact impact = new BillingImpact(mostAccounts);
        try (RevisionDryRun dryRun = RevisionDryRun.of(snapshot.calls(), proposed, new RevisionScope(request));
                TempFolder temp = TempFolder.create()) {
            impact.recordsBefore.addAll(dryRun.outcomesBefore());
            impact.recordsAfter.addAll(dryRun.outcomesAfter());
            SortedSet<YearMonth> periods = new TreeSet<>(dryRun.changedPeriods());
            if (request.kind() == JobRequest.Kind.RERATE && request.period() != null) {
                periods.add(request.period());
            }
            for (YearMonth period : periods) {
                PeriodBill bill = snapshot.periods().bills().get(period);
                // Only a re-rating is asked to show what the tables have changed as well.
                LinesFile before = bill != null
                                && !snapshot.periods().hasNewUsage(bill)
                                && request.kind() == JobRequest.Kind.RERATE
                        ? bill.owed().lines()
                        : bill(
                                current.get(),
                                snapshot.calls().period(period),
                                temp.path().resolve("before.csv"));
                impact.add(
                        period,
                        before,
                        bill(
                                proposed.configuration(),
                                dryRun.period(period),
                                temp.path().resolve("after.csv")),
                        request.argument("account"));
            }
        }
        return impact;
    }

    static LinesFile bill(Configuration configuration, StoredPeriod calls, Path file) {
        return new PeriodBiller(configuration, configuration.settings().threads(), warning -> {})
                .bill(calls, file, ProgressCounter.NONE);
    }

    /** What the records that would change had come to. */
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

    /** How many accounts' bills would change, of which {@link #mostAffected} may give only some. */
    public long changedBills() {
        return changedBills;
    }

    public List<AccountImpact> mostAffected() {
        return largest.stream().sorted(LARGEST_FIRST).toList();
    }

    private void add(YearMonth period, LinesFile before, LinesFile after, String onlyAccount) {
        try (LinesDiff diff = LinesDiff.of(before, after)) {
            for (LinesDiff.AccountChanges account = diff.read(); account != null; account = diff.read()) {
                if (onlyAccount.isEmpty() || onlyAccount.equals(account.account())) {
                    add(period, account);
                }
            }
        }
    }

    private void add(YearMonth period, LinesDiff.AccountChanges account) {
        SortedMap<String, AmountChange> own = new TreeMap<>();
        account.changes()
                .forEach(change -> own.merge(
                        change.line().code().text(),
                        new AmountChange(change.centsBefore(), change.centsAfter()),
                        AmountChange::plus));
        own.forEach((code, amounts) -> byCode.merge(code, amounts, AmountChange::plus));
        changedBills++;
        largest.add(new AccountImpact(period, account.account(), own));
        if (largest.size() > maxAccounts) {
            largest.remove();
        }
    }
}
