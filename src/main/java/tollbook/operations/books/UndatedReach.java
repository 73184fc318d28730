package tollbook.operations.books;

import tollbook.rating.result.CallClass;
import java.util.stream.Collectors;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import tollbook.common.time.Days;
import java.util.HashSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.cdr.call.RecordStatus;
import tollbook.operations.revision.RevisionScope;
import java.util.Set;
import tollbook.store.history.StoredBlock;
import java.util.stream.Stream;
import tollbook.config.customer.SubscriberLine;
import java.time.YearMonth;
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
        boolean sameLine = before != null
                && after != null
                && before.number() == after.number()
                && UndatedRows.LINES
                        .termsOf()
                        .apply(before)
                        .equals(UndatedRows.LINES.termsOf().apply(after));
        if (!sameLine
                && after != null
                && !UndatedRows.LINES.isUndated(after)
                && (before != null || lackedLineOrRate(block.outcome(row)))) {
            return true;
        }
        Set<Long> recorded = recordedNumbers.computeIfAbsent(month, this::findRecordedNumbers);
        if (!sameLine && Stream.of(before, after).anyMatch(line -> line != null && recorded.contains(line.number()))) {
            return false;
        }
        if (books.hasTodaysReference(month)) {
            return true;
        }
        // The old numbering is not kept, so a change may be its doing unless the call has lost its line or kept its
        // class.
        return before != null && !sameLine
                ? lackedLineOrRate(RatingDecision.outcome(result.rated().decision[result.row()])) || after != null
                : isClassedAlike(block, row, result) || (after != null && lackedLineOrRate(block.outcome(row)));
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
