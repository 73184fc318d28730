package tollbook.operations.books;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tollbook.billing.period.ChangesInAdvance;
import tollbook.billing.period.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.PeriodBill;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/**
 * The books at one moment, and today's configuration. It gives the facts that apply to each month, whichever command
 * asks. Threads may share one.
 */
public final class Books {
    private final DataFolder folder;
    private final BillingPeriods periods;
    private final MonthRules rules;
    private final Supplier<StoredCalls> calls;
    private final Configuration today;
    private final Map<YearMonth, Month> months = new HashMap<>();

    private @Nullable RecordedTables todaysTables;

    private record Month(Configuration configuration, String referenceDigest) {}

    /** {@code calls} is asked only about months that an earlier version closed. */
    public Books(DataFolder folder, BillingPeriods periods, Supplier<StoredCalls> calls, Configuration today) {
        this.folder = folder;
        this.periods = periods;
        this.calls = calls;
        this.today = today;
        rules = new MonthRules(periods);
    }

    /** The store must stay open while the books are used. */
    public static Books of(Store store, Configuration today) {
        return new Books(store.folder(), BillingPeriods.of(store), () -> StoredCalls.of(store), today);
    }

    public BillingPeriods periods() {
        return periods;
    }

    public MonthRules rules() {
        return rules;
    }

    public Configuration today() {
        return today;
    }

    /** The configuration that a month is billed under. It holds only the credits that belong on that month's bill. */
    public Configuration configurationFor(YearMonth period) {
        return month(period).configuration;
    }

    /** A biller with the facts that apply to a month. */
    public PeriodBiller billerOf(YearMonth period, int threads, Consumer<String> warnings) {
        return new PeriodBiller(configurationFor(period), threads, warnings)
                .chargingInAdvance(changesInAdvance(period));
    }

    public MonthFacts billingFactsOf(YearMonth period) {
        return MonthFacts.forBilling(
                configurationFor(period), changesInAdvance(period), period, month(period).referenceDigest);
    }

    /** Whether a closed month's lines or services are no longer those that it was last worked out with. */
    boolean hasOtherServices(YearMonth closed) {
        return billingFactsOf(closed)
                .hasOtherServicesThan(
                        MonthFacts.parse(periods.requireBill(closed).owed().facts()));
    }

    /** A month with neither calls nor a bill is seldom more than a gap beside a stray date, and gets no digest of its own. */
    String ratingFactsOf(YearMonth period) {
        return periods.usageVersionOf(period) == 0 && !periods.isClosed(period)
                ? today.digest()
                : MonthFacts.forRating(configurationFor(period), period, month(period).referenceDigest);
    }

    /** Today's tables, in the form in which a close records them. */
    synchronized RecordedTables todaysTables() {
        if (todaysTables == null) {
            todaysTables = RecordedTables.of(today);
        }
        return todaysTables;
    }

    private ChangesInAdvance changesInAdvance(YearMonth period) {
        if (rules.isReachedByUndatedRows(period) || isInferred(period.plusMonths(1))) {
            return ChangesInAdvance.NONE;
        }
        Configuration month = configurationFor(period);
        Configuration next = configurationFor(period.plusMonths(1));
        return new ChangesInAdvance(
                MonthTables.changedSubscriptions(month, next),
                month.access().trunks().equals(next.access().trunks()) ? null : next.access());
    }

    /** Whether a month's rows with no date were inferred from the bill of an earlier version. */
    public boolean isInferred(YearMonth period) {
        return month(period).referenceDigest.isEmpty();
    }

    /** The tables recorded with a closed month. Each call reads them again, as they are large. */
    RecordedTables recordedTablesOf(YearMonth closed) {
        String digest = periods.entries().tablesDigests().get(closed);
        return digest != null
                ? RecordedTablesFile.read(folder, digest)
                : InferredTables.of(periods.requireBill(closed), today, todaysTables(), calls.get());
    }

    /**
     * Writes the tables to record as a month closes, and returns their digests by month. Today's tables go with that month
     * and with the one before, which passes out of their reach. A month that an earlier version closed gets its own now.
     */
    public Map<YearMonth, String> writeTablesForClose(YearMonth closing) {
        String todays = RecordedTablesFile.write(todaysTables(), folder);
        Map<YearMonth, String> digests = new TreeMap<>(Map.of(closing, todays));
        for (PeriodBill closed : rules.correctedOn(closing)) {
            YearMonth period = closed.period();
            if (rules.isReachedByUndatedRows(period)) {
                digests.put(period, todays);
            } else if (!periods.entries().tablesDigests().containsKey(period)) {
                digests.put(period, RecordedTablesFile.write(recordedTablesOf(period), folder));
            }
        }
        return digests;
    }

    private synchronized Month month(YearMonth period) {
        return months.computeIfAbsent(period, this::makeMonth);
    }

    private Month makeMonth(YearMonth period) {
        Configuration configuration = today;
        String referenceDigest = today.partDigests().reference();
        if (!rules.isReachedByUndatedRows(period)) {
            RecordedTables recorded = recordedTablesOf(period);
            configuration = MonthTables.withRecordedRows(today, recorded);
            referenceDigest = recorded.reference().digest();
        }
        YearMonth before = period.minusMonths(1);
        if (!rules.isReachedByUndatedRows(before)) {
            configuration =
                    MonthTables.withEndingLinesAsBilled(configuration, today, period, () -> recordedTablesOf(before));
        }
        return new Month(CreditPlacement.apply(configuration, periods, period, warning -> {}), referenceDigest);
    }
}
