package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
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
import tollbook.store.BillingPeriods;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.SourceFile;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/**
 * Proves that every record that was read is somewhere, and that the rated ones are on invoice lines.
 *
 * @param faults imbalances and damage
 * @param notes what may need a look, such as a day with few records
 */
public record Reconciliation(List<FileRow> files, List<PeriodRow> periods, List<String> faults, List<String> notes) {
    /** What became of one file's records. Some or all of its detail may have been purged. */
    public record FileRow(String name, RecordTotals totals, boolean purged) {}

    /**
     * One period, or with a null period the records whose time could not be read.
     *
     * @param callCents the retail calls' exact charges, rounded once
     * @param usageCents the lines for those, each rounded, or null if they are yet to be billed
     * @param totalCents all the lines of its bill, or null if it has none
     */
    public record PeriodRow(
            @Nullable YearMonth period,
            String state,
            RecordTotals totals,
            long callCents,
            @Nullable Long usageCents,
            long accessMillis,
            @Nullable Long totalCents) {}

    /** Takes a period to narrow it to, with the files that may have its records, or null for all. */
    public static Reconciliation of(StoreSnapshot snapshot, Settings settings, @Nullable YearMonth only) {
        StoredCalls stored = snapshot.calls();
        Set<Long> fileIds = stored.segments(only).stream()
                .map(located -> located.file().id())
                .collect(Collectors.toSet());
        List<LocatedSegment> pieces = stored.segments(null).stream()
                .filter(located -> fileIds.contains(located.file().id()))
                .toList();
        RecordRecount recount = Parallel.forEach(
                        pieces,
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
                .filter(file -> only == null || fileIds.contains(file.id()))
                .toList();
        Function<SourceFile, FileBalance> balances = FileBalance.forFilesOf(stored);
        files.forEach(file -> report.addFile(file, balances.apply(file), stored, recount));
        SortedSet<Integer> months = new TreeSet<>(recount.byPeriod.keySet());
        snapshot.periods().bills().keySet().forEach(period -> months.add(Days.monthOf(period)));
        months.stream()
                .filter(month -> only == null || month == Days.monthOf(only))
                .forEach(month -> report.addPeriod(month, snapshot.periods(), recount));
        report.notes.addAll(DailyVolumeCheck.findGaps(files, recount.daysByFile, settings, only));
        return report;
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

    private void addPeriod(int month, BillingPeriods known, RecordRecount recount) {
        RecordRecount.PeriodCount count = recount.byPeriod.getOrDefault(month, new RecordRecount.PeriodCount());
        YearMonth period = Days.yearMonth(month);
        PeriodBill bill = known.bills().get(period);
        InvoiceLinesCheck check = new InvoiceLinesCheck(period, count, faults);
        boolean purged = month > 0 && period.isBefore(known.firstKeptPeriod());
        Long usageCents = null;
        try {
            if (bill != null) {
                check.checkTotals(bill.lines());
                usageCents = purged || known.hasNewUsage(bill) || !recount.damage.isEmpty()
                        ? null
                        : (Long) check.checkUsage(bill.owed(), count.accessMillis);
            }
        } catch (StorageException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
        if (count.totals.records().count(RecordStatus.RATED) > 0
                && !purged
                && (bill == null || known.hasNewUsage(bill))) {
            YearMonth open = known.firstOpenFrom(period);
            notes.add(period + " has calls that are "
                    + (open.equals(period)
                            ? "on no draft yet. Run: tollbook bill --period " + period
                            : "on no closed bill yet. They are adjustments on the bill for " + open + "."));
        }
        String state = month == 0
                ? ""
                : purged ? "purged" : bill == null ? "not billed" : bill.isClosed() ? "closed" : "draft";
        periods.add(new PeriodRow(
                month == 0 ? null : period,
                state,
                count.totals,
                check.callCents(),
                usageCents,
                count.accessMillis,
                bill == null ? null : (Long) bill.lines().cents()));
    }
}
