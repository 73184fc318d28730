package tollbook.operations.books;

import java.time.YearMonth;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.time.Days;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.operations.revision.RevisionScope;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.StoredBlock;

/**
 * Keeps rows with no date from changing the calls of months that they do not reach. Calls are always rated under today's
 * tables, so this judges from the old and the new result whether such a row may be the cause. Threads may share one.
 */
final class UndatedReach {
    private final Books books;
    private final Consumer<String> warnings;

    /** For each month, the numbers whose rows in lines.csv are not today's. */
    private final Map<YearMonth, Set<Long>> recordedNumbers = new ConcurrentHashMap<>();

    private final Set<YearMonth> monthsWarnedOf = ConcurrentHashMap.newKeySet();

    UndatedReach(Books books, Consumer<String> warnings) {
        this.books = books;
        this.warnings = warnings;
    }

    /** Whether a new result may replace the stored one. If not, there is a warning, once for each month. */
    boolean allows(StoredBlock block, int row, RevisionScope.NewResult result) {
        long stored = block.rated().period[row];
        YearMonth month = Days.yearMonth((int) (stored != 0 ? stored : result.rated().period[result.row()]));
        if (books.rules().isReachedByUndatedRows(month) || followsFromDates(month, block, row, result)) {
            return true;
        }
        if (monthsWarnedOf.add(month)) {
            warnings.accept(
                    "Some calls of " + month + " would be rated differently under today's rows that have no date."
                            + " Such rows do not reach that far back, so the calls stay as they are. If the rows should: tollbook rerate --period "
                            + month);
        }
        return false;
    }

    private boolean followsFromDates(YearMonth month, StoredBlock block, int row, RevisionScope.NewResult result) {
        SubscriberLine before = payingLine(block.rated(), row, block.dictionary());
        SubscriberLine after = payingLine(result.rated(), result.row(), result.dictionary());
        boolean gainsLine = after != null
                && (before == null ? lackedLineOrRate(block.outcome(row)) : !isSameService(before, after));
        boolean losesLine = before != null && after == null && !isUnchangedToday(before);
        if (after != null && gainsLine && !UndatedRows.LINES.isUndated(after)) {
            return true;
        }
        if (gainsLine || losesLine) {
            Set<Long> recorded = recordedNumbers.computeIfAbsent(month, this::findRecordedNumbers);
            return Stream.of(before, after).noneMatch(line -> line != null && recorded.contains(line.number()));
        }
        // The old numbering is not kept. If it has changed, it may be why a call is classed otherwise.
        return books.hasTodaysReference(month) || isClassedAlike(block, row, result);
    }

    private static boolean isSameService(SubscriberLine first, SubscriberLine second) {
        return first.number() == second.number() && UndatedRows.LINES.hasSameTerms(first, second);
    }

    private boolean isUnchangedToday(SubscriberLine line) {
        SubscriberLines today = books.today().lines();
        int row = today.findRow(line.number(), line.firstDay(), line.firstDay());
        return row != SubscriberLines.NO_ROW && today.get(row).equals(line);
    }

    private static boolean lackedLineOrRate(Outcome outcome) {
        return outcome.status() == RecordStatus.SKIPPED
                || outcome == Outcome.UNKNOWN_LINE
                || outcome.reason().equals("no-rate");
    }

    private static boolean isClassedAlike(StoredBlock block, int row, RevisionScope.NewResult result) {
        RatedBlock before = block.rated();
        RatedBlock after = result.rated();
        long decision = before.decision[row];
        if (RatingDecision.withoutRatePeriod(decision) != RatingDecision.withoutRatePeriod(after.decision[result.row()])
                || before.period[row] != after.period[result.row()]
                || !RatingDecision.isRated(decision)) {
            return false;
        }
        return RatingDecision.callClass(decision) == CallClass.ACCESS
                ? block.dictionary()
                        .carrierOf(before.payer[row])
                        .equals(result.dictionary().carrierOf(after.payer[result.row()]))
                : before.milesPlusOne[row] == after.milesPlusOne[result.row()];
    }

    private static @Nullable SubscriberLine payingLine(RatedBlock rated, int row, RatingDictionary dictionary) {
        long decision = rated.decision[row];
        return RatingDecision.isRated(decision) && RatingDecision.callClass(decision) != CallClass.ACCESS
                ? dictionary.lines().get((int) rated.payer[row])
                : null;
    }

    private Set<Long> findRecordedNumbers(YearMonth month) {
        Set<SubscriberLine> inOnlyOne = new HashSet<>(books.today().lines().all());
        for (SubscriberLine line : books.configurationFor(month).lines().all()) {
            if (!inOnlyOne.remove(line)) {
                inOnlyOne.add(line);
            }
        }
        return inOnlyOne.stream().map(SubscriberLine::number).collect(Collectors.toUnmodifiableSet());
    }
}
