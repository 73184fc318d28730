package tollbook.operations.books;

import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.time.Days;
import tollbook.config.customer.SubscriberLine;
import tollbook.operations.revision.RevisionScope;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.StoredBlock;

/**
 * Keeps rows with no date from changing the calls of months that they do not reach. Calls are always rated under today's
 * tables, so a call there takes a new result only if the cause has a date. Threads may share one.
 */
final class UndatedReach {
    private final Books books;
    private final Consumer<String> warnings;

    private final Map<YearMonth, UndatedEdits> editsByMonth = new ConcurrentHashMap<>();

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
        UndatedEdits edits = editsByMonth.computeIfAbsent(month, unused -> new UndatedEdits(books, month));
        boolean concerned = edits.concern(result.calls(), result.row())
                || gainsAddedTrunk(edits, block.outcome(row), result)
                || losesTrunk(block, row, result);
        return !concerned || movesToDatedLine(block, row, result) || differsOnlyInPrice(block, row, result);
    }

    private static boolean gainsAddedTrunk(UndatedEdits edits, Outcome before, RevisionScope.NewResult result) {
        return before == Outcome.UNKNOWN_TRUNK
                && RatingDecision.isRated(result.rated().decision[result.row()])
                && edits.added(result.dictionary().trunkOf(result.rated().payer[result.row()]));
    }

    /** No row of trunks.csv has a date. */
    private static boolean losesTrunk(StoredBlock block, int row, RevisionScope.NewResult result) {
        return block.outcome(row) == Outcome.RATED
                && RatingDecision.outcome(result.rated().decision[result.row()]) == Outcome.UNKNOWN_TRUNK;
    }

    /** A dated row says who pays and on which plan, even if the row needed new numbering too. */
    private static boolean movesToDatedLine(StoredBlock block, int row, RevisionScope.NewResult result) {
        SubscriberLine before = payingLine(block.rated(), row, block.dictionary());
        SubscriberLine after = payingLine(result.rated(), result.row(), result.dictionary());
        if (after == null || UndatedRows.LINES.isUndated(after)) {
            return false;
        }
        return before == null
                ? lackedLineOrRate(block.outcome(row))
                : before.number() != after.number() || !UndatedRows.LINES.hasSameTerms(before, after);
    }

    private static boolean lackedLineOrRate(Outcome outcome) {
        return outcome.status() == RecordStatus.SKIPPED
                || outcome == Outcome.UNKNOWN_LINE
                || outcome.reason().equals("no-rate");
    }

    /** If the payer, class, distance and rate period are the same, only a tariff can have changed the price. */
    private static boolean differsOnlyInPrice(StoredBlock block, int row, RevisionScope.NewResult result) {
        RatedBlock before = block.rated();
        RatedBlock after = result.rated();
        int newRow = result.row();
        if (RatingDecision.withoutRatePeriod(before.decision[row])
                        != RatingDecision.withoutRatePeriod(after.decision[newRow])
                || before.period[row] != after.period[newRow]
                || !RatingDecision.isRated(before.decision[row])) {
            return false;
        }
        SubscriberLine lineBefore = payingLine(before, row, block.dictionary());
        SubscriberLine lineAfter = payingLine(after, newRow, result.dictionary());
        if (lineBefore == null || lineAfter == null) {
            return block.dictionary()
                    .carrierOf(before.payer[row])
                    .equals(result.dictionary().carrierOf(after.payer[newRow]));
        }
        // Features change only what directory calls and features used by the call cost.
        CallClass callClass = RatingDecision.callClass(before.decision[row]);
        SubscriberLine compared = callClass == CallClass.LOCAL || callClass == CallClass.TOLL
                ? lineAfter.withSubscription(lineAfter.subscription().withFeaturesOf(lineBefore.subscription()))
                : lineAfter;
        return UndatedEdits.isRatedAlike(lineBefore, compared)
                && before.milesPlusOne[row] == after.milesPlusOne[newRow]
                && ratePeriod(before, row, block.dictionary()).equals(ratePeriod(after, newRow, result.dictionary()));
    }

    private static String ratePeriod(RatedBlock rated, int row, RatingDictionary dictionary) {
        return dictionary.ratePeriods().get(RatingDecision.ratePeriod(rated.decision[row]));
    }

    private static @Nullable SubscriberLine payingLine(RatedBlock rated, int row, RatingDictionary dictionary) {
        long decision = rated.decision[row];
        return RatingDecision.isRated(decision) && RatingDecision.callClass(decision) != CallClass.ACCESS
                ? dictionary.lines().get((int) rated.payer[row])
                : null;
    }
}
