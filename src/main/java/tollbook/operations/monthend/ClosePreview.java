package tollbook.operations.monthend;

import java.time.InstantSource;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tollbook.cdr.call.Outcome;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.config.Configuration;
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/**
 * What a person is shown before a close, at a terminal or in the console. Making it changes nothing.
 *
 * @param facts what will be closed, a sentence or two each
 * @param doubts signs that the wrong period was named; if there are any, the person must agree a second time
 */
public record ClosePreview(YearMonth period, List<String> facts, List<String> doubts) {
    /** Whether there is anything to agree to. If not, the close itself will say why it changes nothing. */
    public static boolean isNeeded(BillingPeriods periods, YearMonth period) {
        return !periods.isClosed(period) && !period.isBefore(periods.firstKeptPeriod());
    }

    public static ClosePreview of(
            StoreSnapshot stored, Configuration configuration, YearMonth period, InstantSource clock) {
        BillingPeriods periods = stored.periods();
        LocalDate lastDay = period.plusMonths(1)
                .atDay(configuration.accounts().latestBillDay())
                .minusDays(1);
        List<String> facts = new ArrayList<>();
        facts.add("Closing " + period + " bills it one last time, numbers its invoices and makes its lines final.");
        facts.add(describeDraft(periods, period, configuration.digest()));
        periods.usageVersions().headMap(period).keySet().stream()
                .filter(earlier -> !periods.isClosed(earlier) && hasRatedCall(stored.calls(), earlier))
                .forEach(earlier -> facts.add(earlier + " has calls too, and is still open."));
        List<String> doubts = new ArrayList<>();
        if (!LocalDate.ofInstant(clock.instant(), configuration.settings().timeZone())
                .isAfter(lastDay)) {
            doubts.add(period + " has not ended: its last day is " + lastDay
                    + (lastDay.equals(period.atEndOfMonth()) ? "." : " for the accounts with the latest bill day."));
        }
        if (!hasRatedCall(stored.calls(), period)) {
            doubts.add(period + " has no usage: none of its calls has been rated.");
        }
        return new ClosePreview(period, List.copyOf(facts), List.copyOf(doubts));
    }

    private static String describeDraft(BillingPeriods periods, YearMonth period, String configDigest) {
        PeriodBill draft = periods.bills().get(period);
        String remedy = " To see the amounts first: tollbook bill --period " + period;
        if (draft == null) {
            return "It has no draft." + remedy;
        }
        String total = "Its draft has " + Labels.count(draft.lines().lineCount(), "line") + ", for "
                + Money.formatCents(draft.lines().cents()) + " dollars.";
        if (periods.isOutOfDate(draft)) {
            return total + " Calls have changed since, so the closed bill may differ." + remedy;
        }
        return draft.configDigest().equals(configDigest)
                ? total
                : total + " The configuration has changed since, so the closed bill may differ." + remedy;
    }

    /** Looks at the records, because a period whose calls were all taken back still has a usage version. */
    private static boolean hasRatedCall(StoredCalls calls, YearMonth period) {
        BitSet ratedRows = new BitSet();
        for (LocatedSegment segment : calls.segments(period)) {
            calls.forEachBlock(
                    List.of(segment),
                    block -> block.forEachRow(period, row -> {
                        if (block.outcome(row) == Outcome.RATED) {
                            ratedRows.set(row);
                        }
                    }));
            if (!ratedRows.isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
