package tollbook.report;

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
import tollbook.billing.PeriodBiller;
import tollbook.billing.StoredPeriod;
import tollbook.call.Tally;
import tollbook.config.Configuration;
import tollbook.invoice.LinesDiff;
import tollbook.invoice.LinesFile;
import tollbook.rating.Rules;
import tollbook.revision.Scope;
import tollbook.revision.Trial;
import tollbook.store.Draft;
import tollbook.store.Order;
import tollbook.support.Progress;
import tollbook.support.Scratch;

/** What rating stored calls under other rules would do to the money. For one thread. */
public final class Impact {
    private final SortedMap<String, Amounts> byCode = new TreeMap<>();
    private final int mostAccounts;
    private final PriorityQueue<AccountImpact> largest = new PriorityQueue<>(LARGEST_FIRST.reversed());
    private final Tally recordsBefore = new Tally();
    private final Tally recordsAfter = new Tally();
    private long accounts;

    private static final Comparator<AccountImpact> LARGEST_FIRST = Comparator.<AccountImpact>comparingLong(
                    one -> -Math.abs(one.cents()))
            .thenComparing(AccountImpact::account)
            .thenComparing(AccountImpact::period);

    /** The cents of the lines that differ, before and after. */
    public record Amounts(long before, long after) {
        public long change() {
            return after - before;
        }

        private Amounts plus(Amounts other) {
            return new Amounts(before + other.before, after + other.after);
        }
    }

    /** One account's changes in one period. */
    public record AccountImpact(YearMonth period, String account, SortedMap<String, Amounts> byCode) {
        public long cents() {
            return byCode.values().stream().mapToLong(Amounts::change).sum();
        }
    }

    private Impact(int mostAccounts) {
        this.mostAccounts = mostAccounts;
    }

    /**
     * Carries a revision out in a scratch folder, and bills each period that it names or changes.
     *
     * @param current under which the calls as they are stored are billed, if the period's lines are missing or out of date
     */
    public static Impact of(
            Snapshot snapshot, Rules proposed, Supplier<Configuration> current, Order order, int mostAccounts) {
        Impact impact = new Impact(mostAccounts);
        try (Trial trial = Trial.of(snapshot.calls(), proposed, new Scope(order));
                Scratch scratch = Scratch.create()) {
            impact.recordsBefore.addAll(trial.before());
            impact.recordsAfter.addAll(trial.after());
            SortedSet<YearMonth> periods = new TreeSet<>(trial.periods());
            if (order.kind() == Order.Kind.RERATE && order.period() != null) {
                periods.add(order.period());
            }
            for (YearMonth period : periods) {
                Draft draft = snapshot.periods().drafts().get(period);
                // Only a re-rating is asked to show what the tables have changed as well.
                LinesFile before =
                        draft != null && !snapshot.periods().hasNewUsage(draft) && order.kind() == Order.Kind.RERATE
                                ? draft.owed().lines()
                                : bill(
                                        current.get(),
                                        snapshot.calls().period(period),
                                        scratch.path().resolve("before.csv"));
                impact.add(
                        period,
                        before,
                        bill(
                                proposed.configuration(),
                                trial.period(period),
                                scratch.path().resolve("after.csv")),
                        order.argument("account"));
            }
        }
        return impact;
    }

    static LinesFile bill(Configuration configuration, StoredPeriod calls, Path file) {
        return new PeriodBiller(configuration, configuration.settings().threads(), warning -> {})
                .bill(calls, file, Progress.NONE);
    }

    /** What the records that would change had come to. */
    public Tally recordsBefore() {
        return recordsBefore;
    }

    public Tally recordsAfter() {
        return recordsAfter;
    }

    public SortedMap<String, Amounts> byCode() {
        return Collections.unmodifiableSortedMap(byCode);
    }

    public long cents() {
        return byCode.values().stream().mapToLong(Amounts::change).sum();
    }

    /** How many accounts' bills would change, of which {@link #mostAffected} may give only some. */
    public long accounts() {
        return accounts;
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
        SortedMap<String, Amounts> own = new TreeMap<>();
        account.changes()
                .forEach(change -> own.merge(
                        change.line().code(), new Amounts(change.centsBefore(), change.centsAfter()), Amounts::plus));
        own.forEach((code, amounts) -> byCode.merge(code, amounts, Amounts::plus));
        accounts++;
        largest.add(new AccountImpact(period, account.account(), own));
        if (largest.size() > mostAccounts) {
            largest.remove();
        }
    }
}
