package tollbook.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.call.Tally;
import tollbook.config.Settings;
import tollbook.history.Piece;
import tollbook.history.StoredCalls;
import tollbook.store.Draft;
import tollbook.store.ListedSegment;
import tollbook.store.Periods;
import tollbook.store.SourceFile;
import tollbook.support.Labels;
import tollbook.support.Parallel;
import tollbook.support.StorageException;
import tollbook.time.Days;

/**
 * Proves that every record that was read is somewhere, and that the rated ones are on invoice lines.
 *
 * @param faults imbalances and damage
 * @param remarks what may need a look, such as a day with few records
 */
public record Reconciliation(List<FileRow> files, List<PeriodRow> periods, List<String> faults, List<String> remarks) {
    /** What became of one file's records. Some or all of its detail may have been purged. */
    public record FileRow(String name, Flow flow, boolean purged) {}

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
            Flow flow,
            long callCents,
            @Nullable Long usageCents,
            long accessMillis,
            @Nullable Long totalCents) {}

    /** Takes a period to narrow it to, with the files that may have its records, or null for all. */
    public static Reconciliation of(Snapshot snapshot, Settings settings, @Nullable YearMonth only) {
        StoredCalls stored = snapshot.calls();
        Set<Long> fileIds =
                stored.pieces(only).stream().map(piece -> piece.file().id()).collect(Collectors.toSet());
        List<Piece> pieces = stored.pieces(null).stream()
                .filter(piece -> fileIds.contains(piece.file().id()))
                .toList();
        Census census = Parallel.forEach(
                        pieces,
                        settings.threads(),
                        () -> new Census(stored.ledgers(), settings.timeZone()),
                        (worker, piece) -> worker.count(piece))
                .stream()
                .reduce(Census::plus)
                .orElseThrow();
        Reconciliation report = new Reconciliation(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(new TreeSet<>(census.damage)), new ArrayList<>());
        List<SourceFile> files = stored.files().stream()
                .filter(file -> only == null || fileIds.contains(file.id()))
                .toList();
        Set<Long> resumed =
                stored.files().stream().map(file -> file.start().continues()).collect(Collectors.toSet());
        files.forEach(file -> report.addFile(file, stored, census, resumed.contains(file.id())));
        SortedSet<Integer> months = new TreeSet<>(census.byPeriod.keySet());
        snapshot.periods().drafts().keySet().forEach(period -> months.add(Days.monthOf(period)));
        months.stream()
                .filter(month -> only == null || month == Days.monthOf(only))
                .forEach(month -> report.addPeriod(month, snapshot.periods(), census));
        report.remarks.addAll(Volumes.gapsIn(files, census.daysByFile, settings, only));
        return report;
    }

    private void addFile(SourceFile file, StoredCalls stored, Census census, boolean resumed) {
        Flow flow = census.byFile.getOrDefault(file.id(), new Flow());
        List<ListedSegment> segments = stored.segmentsOf(file);
        boolean purged = segments.stream().anyMatch(ListedSegment::purged);
        files.add(new FileRow(file.name(), flow, purged));
        List<ListedSegment> read =
                segments.stream().filter(segment -> !segment.isRevision()).toList();
        if (!file.isCoveredBy(read)) {
            faults.add(file.name() + ": its segments do not cover it from end to end.");
        }
        Tally recorded = stored.outcomesOf(file);
        long records = read.stream().mapToLong(ListedSegment::records).sum();
        // An unfinished last line moves to the file that goes on from it.
        if (recorded.total() != records && !(resumed && recorded.total() == records - 1)) {
            faults.add(file.name() + ": " + Labels.count(records, "record") + " were read, but "
                    + Labels.grouped(recorded.total()) + " are accounted for.");
        }
        for (Outcome outcome : purged || census.damagedFiles.contains(file.id()) ? List.<Outcome>of() : Outcome.ALL) {
            if (flow.records().of(outcome) != recorded.of(outcome)) {
                faults.add(file.name() + ": its segments have "
                        + Labels.count(flow.records().of(outcome), "record") + " as " + Labels.of(outcome)
                        + ", but the database says " + Labels.grouped(recorded.of(outcome)) + ".");
            }
        }
    }

    private void addPeriod(int month, Periods known, Census census) {
        Census.PeriodCount count = census.byPeriod.getOrDefault(month, new Census.PeriodCount());
        YearMonth period = Days.yearMonth(month);
        Draft draft = known.drafts().get(period);
        LinesProof proof = new LinesProof(period, count, faults);
        boolean purged = month > 0 && period.isBefore(known.keptFrom());
        Long usageCents = null;
        try {
            if (draft != null) {
                proof.checkTotals(draft.lines());
                usageCents = purged || known.hasNewUsage(draft) || !census.damage.isEmpty()
                        ? null
                        : (Long) proof.checkUsage(draft.owed(), count.accessMillis);
            }
        } catch (StorageException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
        if (count.flow.records().of(Status.RATED) > 0 && !purged && (draft == null || known.hasNewUsage(draft))) {
            YearMonth open = known.openFrom(period);
            remarks.add(period + " has calls that are "
                    + (open.equals(period)
                            ? "on no draft yet. Run: tollbook bill --period " + period
                            : "on no closed bill yet. They are adjustments on the bill for " + open + "."));
        }
        String state = month == 0
                ? ""
                : purged ? "purged" : draft == null ? "not billed" : draft.isClosed() ? "closed" : "draft";
        periods.add(new PeriodRow(
                month == 0 ? null : period,
                state,
                count.flow,
                proof.callCents(),
                usageCents,
                count.accessMillis,
                draft == null ? null : (Long) draft.lines().cents()));
    }
}
