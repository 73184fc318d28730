package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.Parallel;
import tollbook.common.StorageException;
import tollbook.common.time.Days;
import tollbook.config.Settings;
import tollbook.operations.assembly.AssemblyWarnings;
import tollbook.operations.books.MonthRules;
import tollbook.operations.books.RecordedTablesFile;
import tollbook.store.BillingPeriods;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.SourceFile;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/**
 * Proves that every record read is accounted for, and that the rated records are on invoice lines. It counts the stored
 * records again ({@link RecordRecount}), and compares the counts with the database ({@link FileBalance}) and with the
 * invoice lines ({@link InvoiceLinesCheck}).
 *
 * @param faults imbalances and damaged files
 * @param notes things that are not faults but may need a look, such as a day with few records
 */
public record Reconciliation(List<FileRow> files, List<PeriodRow> periods, List<String> faults, List<String> notes) {
    /** The month number of the records whose time could not be read. */
    private static final int NO_PERIOD = 0;

    /**
     * What became of one file's records.
     *
     * @param purged whether some or all of the file's records have been purged, and so are missing from the totals
     */
    public record FileRow(String name, RecordTotals totals, boolean purged) {}

    /**
     * The records and the money of one period.
     *
     * @param period null for the records whose time could not be read
     * @param state "draft", "closed", "not billed" or "purged"; empty if the period is null
     * @param callCents the exact charges of the retail calls, added up and then rounded once
     * @param usageCents the total of the invoice lines for those calls, or null if the lines could not be compared with
     *     the calls
     * @param totalCents the total of all the period's invoice lines, or null if the period has no bill
     */
    public record PeriodRow(
            @Nullable YearMonth period,
            String state,
            RecordTotals totals,
            long callCents,
            @Nullable Long usageCents,
            long accessMillis,
            @Nullable Long totalCents) {}

    /** Reconciles one period and the files that may hold its records, or everything if {@code onlyPeriod} is null. */
    public static Reconciliation of(StoreSnapshot snapshot, Settings settings, @Nullable YearMonth onlyPeriod) {
        StoredCalls stored = snapshot.calls();
        Set<Long> fileIds = stored.segments(onlyPeriod).stream()
                .map(located -> located.file().id())
                .collect(Collectors.toSet());
        List<LocatedSegment> segments = stored.segments(null).stream()
                .filter(located -> fileIds.contains(located.file().id()))
                .toList();
        RecordRecount recount = Parallel.forEach(
                        segments,
                        settings.threads(),
                        () -> new RecordRecount(stored.dictionaries(), settings.timeZone()),
                        (worker, located) -> worker.count(located))
                .stream()
                .reduce(RecordRecount::plus)
                .orElseThrow();
        Reconciliation report = new Reconciliation(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(new TreeSet<>(recount.damage)),
                new ArrayList<>());
        List<SourceFile> files = stored.files().stream()
                .filter(file -> onlyPeriod == null || fileIds.contains(file.id()))
                .toList();
        Function<SourceFile, FileBalance> balances = FileBalance.forFilesOf(stored);
        files.forEach(file -> report.addFile(file, balances.apply(file), stored, recount));
        SortedSet<Integer> months = new TreeSet<>(recount.byPeriod.keySet());
        snapshot.periods().bills().keySet().forEach(period -> months.add(Days.epochMonthOf(period)));
        months.stream()
                .filter(month -> onlyPeriod == null || month == Days.epochMonthOf(onlyPeriod))
                .forEach(month -> report.addPeriod(month, snapshot.periods(), recount));
        snapshot.periods().entries().voidBills().stream()
                .filter(bill -> onlyPeriod == null || bill.period().equals(onlyPeriod))
                .forEach(bill -> report.notes.add(bill.describe()));
        report.checkBooks(snapshot, onlyPeriod);
        if (stored.awaitsAssembly()) {
            report.faults.add(AssemblyWarnings.NOT_YET_JOINED);
        }
        report.notes.addAll(DailyVolumeCheck.findGaps(files, recount.daysByFile, settings, onlyPeriod));
        return report;
    }

    private void checkBooks(StoreSnapshot snapshot, @Nullable YearMonth onlyPeriod) {
        BillingPeriods billingPeriods = snapshot.periods();
        Set<String> checked = new HashSet<>();
        billingPeriods.entries().tablesDigests().forEach((period, digest) -> {
            try {
                if ((onlyPeriod == null || period.equals(onlyPeriod)) && checked.add(digest)) {
                    RecordedTablesFile.read(snapshot.folder(), digest);
                }
            } catch (StorageException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        });
        MonthRules rules = new MonthRules(billingPeriods);
        rules.closedBills().stream().map(PeriodBill::period).max(Comparator.naturalOrder()).stream()
                .flatMap(last -> rules.monthsSkippedBy(last).stream())
                .forEach(skipped -> notes.add(skipped + " was skipped between two closes. Run: tollbook bill --period "
                        + skipped + " --close"));
    }

    private void addFile(SourceFile file, FileBalance balance, StoredCalls stored, RecordRecount recount) {
        RecordTotals recounted = recount.byFile.getOrDefault(file.id(), new RecordTotals());
        boolean purged = stored.segmentsOf(file).stream().anyMatch(ListedSegment::purged);
        files.add(new FileRow(file.name(), recounted, purged));
        if (!balance.isFullyRead()) {
            faults.add(file.name() + ": its segments do not cover it from end to end.");
        }
        if (!balance.countsAgree()) {
            faults.add(file.name() + ": " + Labels.count(balance.recordsRead(), "record") + " were read, but "
                    + Labels.withCommas(balance.recordsAccountedFor()) + " are accounted for.");
        }
        if (!purged && !recount.damagedFiles.contains(file.id())) {
            compareOutcomes(file, recounted.records(), stored.outcomesOf(file));
        }
    }

    private void compareOutcomes(SourceFile file, OutcomeTally inSegments, OutcomeTally inDatabase) {
        for (Outcome outcome : Outcome.ALL) {
            if (inSegments.count(outcome) != inDatabase.count(outcome)) {
                faults.add(file.name() + ": its segments have " + Labels.count(inSegments.count(outcome), "record")
                        + " as " + Labels.of(outcome) + ", but the database says "
                        + Labels.withCommas(inDatabase.count(outcome)) + ".");
            }
        }
    }

    private void addPeriod(int month, BillingPeriods billingPeriods, RecordRecount recount) {
        RecordRecount.PeriodCount count = recount.byPeriod.getOrDefault(month, new RecordRecount.PeriodCount());
        YearMonth period = Days.yearMonth(month);
        PeriodBill bill = billingPeriods.bills().get(period);
        InvoiceLinesCheck check = new InvoiceLinesCheck(period, count, faults);
        // An open month from before the purge has kept its calls.
        boolean purged = month > NO_PERIOD
                && period.isBefore(billingPeriods.firstKeptPeriod())
                && (billingPeriods.isClosed(period) || billingPeriods.usageVersionOf(period) == 0);
        Long usageCents = null;
        try {
            if (bill != null) {
                check.checkTotals(bill.lines());
                if (!purged && !billingPeriods.hasNewUsage(bill) && recount.damage.isEmpty()) {
                    usageCents = check.checkUsage(bill.owed(), count.accessMillis);
                }
            }
        } catch (StorageException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
        if (count.totals.records().count(RecordStatus.RATED) > 0
                && !purged
                && (bill == null || billingPeriods.hasNewUsage(bill))) {
            YearMonth open = billingPeriods.firstOpenFrom(period);
            notes.add(period + " has calls that are "
                    + (open.equals(period)
                            ? "on no draft yet. Run: tollbook bill --period " + period
                            : "on no closed bill yet. They are adjustments on the bill for " + open + "."));
        }

        periods.add(new PeriodRow(
                month == NO_PERIOD ? null : period,
                month == NO_PERIOD ? "" : stateOf(bill, purged),
                count.totals,
                check.callCents(),
                usageCents,
                count.accessMillis,
                bill == null ? null : (Long) bill.lines().cents()));
    }

    private static String stateOf(@Nullable PeriodBill bill, boolean purged) {
        if (purged) {
            return "purged";
        }
        if (bill == null) {
            return "not billed";
        }
        return bill.isClosed() ? "closed" : "draft";
    }
}
