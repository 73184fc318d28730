package tollbook.rating;

import java.util.Arrays;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.call.Traits;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.numbering.Numbering;
import tollbook.numbering.Place;
import tollbook.time.Days;

/**
 * Rates blocks of calls, allocating nothing. For one thread; any number may share a catalog.
 *
 * <p>It follows the order of decisions in docs/rating-rules.md, except that duplicates are found afterwards, across
 * all files. Rows go through in strides: first all of a stride's look-ups, whose cache misses then overlap, and
 * after that its decisions, which find what they need in the cache.
 */
public final class Rater {
    private static final int STRIDE_ROWS = 256;

    private final Catalog catalog;
    private final CallBlock calls;
    private final RatedBlock results;
    private final RetailRater retail;
    private final AccessRater access;
    private final int[] fromPlace;
    private final int[] toPlace;

    /** The sum of what was read ahead. It is kept only so that the compiler cannot drop the reads. */
    long touched;

    public Rater(Catalog catalog, CallBlock calls) {
        this.catalog = catalog;
        this.calls = calls;
        results = new RatedBlock(calls.capacity());
        retail = new RetailRater(catalog, calls, results);
        access = new AccessRater(catalog, calls, results);
        fromPlace = new int[calls.capacity()];
        toPlace = new int[calls.capacity()];
    }

    /** Rates the rows now in the block. The results last until the next call. */
    public RatedBlock rate() {
        int rows = calls.rows;
        Arrays.fill(results.payer, 0, rows, 0);
        Arrays.fill(results.milesPlusOne, 0, rows, RatedBlock.NONE);
        Arrays.fill(results.billedSeconds, 0, rows, 0);
        results.retail.count = 0;
        results.access.count = 0;
        for (int first = 0; first < rows; first += STRIDE_ROWS) {
            int end = Math.min(first + STRIDE_ROWS, rows);
            lookUp(first, end);
            decide(first, end);
        }
        return results;
    }

    private void lookUp(int first, int end) {
        Numbering numbering = catalog.numbering;
        long sum = 0;
        for (int row = first; row < end; row++) {
            fromPlace[row] = numbering.placeIdOf(calls.calling[row]);
            toPlace[row] = numbering.placeIdOf(calls.called[row]);
            sum += catalog.lines.touch(calls.calling[row]);
        }
        for (int row = first; row < end; row++) {
            sum += numbering.place(fromPlace[row]).stateId()
                    + numbering.place(toPlace[row]).stateId();
        }
        touched += sum;
    }

    private void decide(int first, int end) {
        for (int row = first; row < end; row++) {
            results.verdict[row] = verdictOn(row);
        }
    }

    private long verdictOn(int row) {
        long answerMillis = calls.answerMillis[row];
        if (answerMillis == CallBlock.UNREADABLE) {
            results.period[row] = RatedBlock.NONE;
            return calls.settled[row];
        }
        int day = catalog.clock.localDay(answerMillis);
        results.period[row] = Days.monthOf(day);
        if (calls.settled[row] != 0) {
            return calls.settled[row];
        }
        long traits = calls.traits[row];
        if (calls.durationMillis[row] == 0 && !isChargedUnanswered(traits, calls.called[row])) {
            return Verdict.of(Outcome.UNANSWERED);
        }
        Place from = catalog.lines.placeOf(calls.calling[row], answerMillis, catalog.numbering.place(fromPlace[row]));
        Place to = catalog.lines.placeOf(calls.called[row], answerMillis, catalog.numbering.place(toPlace[row]));
        return Traits.isAccess(traits) ? access.rate(row, day, from, to) : retail.rate(row, from, to);
    }

    private static boolean isChargedUnanswered(long traits, long called) {
        return Traits.service(traits).isEvent() || AccessRater.makesQuery(traits, called);
    }
}
