package tollbook.rating;

import java.time.YearMonth;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.time.Days;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/**
 * Rates blocks of calls, allocating nothing. For one thread; any number may share a catalog.
 *
 * <p>It follows the order of decisions in docs/rating-rules.md, except that duplicates are found afterwards, across
 * all files. A block is first sorted into access and retail rows. Each kind then goes through its look-ups together,
 * so that their cache misses overlap, and after that through its decisions, which find what they need in the cache.
 */
public final class CallRater {
    private final RatingCatalog catalog;
    private final CallBlock calls;
    private final RatedBlock results;
    private final CallPlaces places;
    private final RetailRater retail;
    private final AccessRater access;
    private final int[] retailRows;
    private final int[] accessRows;
    private int firstPeriod;
    private int retailCount;
    private int accessCount;

    public CallRater(RatingCatalog catalog, CallBlock calls, RatedBlock results) {
        this.catalog = catalog;
        this.calls = calls;
        this.results = results;
        places = new CallPlaces(catalog, calls);
        retail = new RetailRater(catalog, calls, places, results);
        access = new AccessRater(catalog, calls, places, results);
        retailRows = new int[calls.capacity()];
        accessRows = new int[calls.capacity()];
    }

    /** Has the steps of every retail price told from now on. */
    public CallRater withTrace(PricingTrace trace) {
        retail.setTrace(trace);
        return this;
    }

    /** Suspends calls of earlier periods, whose detail is gone: they might be duplicates, and could not be billed. */
    public CallRater suspendingCallsBefore(YearMonth period) {
        firstPeriod = Days.monthOf(period);
        return this;
    }

    /** Rates the rows now in the block. The results last until the next call. */
    public RatedBlock rate() {
        rateAll();
        boolean refused = false;
        for (int row = 0; firstPeriod > 0 && row < calls.rows; row++) {
            if (results.period[row] < firstPeriod && RatingDecision.isRated(results.decision[row])) {
                calls.setOutcomeIfAbsent(row, Outcome.TOO_OLD);
                refused = true;
            }
        }
        // A call's period is known only once it is rated, and by then its charges have been added.
        return refused ? rateAll() : results;
    }

    private RatedBlock rateAll() {
        int rows = calls.rows;
        Arrays.fill(results.payer, 0, rows, 0);
        Arrays.fill(results.milesPlusOne, 0, rows, RatedBlock.NONE);
        Arrays.fill(results.billedSeconds, 0, rows, 0);
        results.retail.count = 0;
        results.access.count = 0;
        setDefaultPeriods(rows);
        places.lookUp(rows);
        separateRetailAndAccess(rows);
        retail.rate(retailRows, retailCount);
        access.rate(accessRows, accessCount);
        return results;
    }

    private void separateRetailAndAccess(int rows) {
        int retails = 0;
        int accesses = 0;
        for (int row = 0; row < rows; row++) {
            if (screen(row)) {
                // Both lists take the row and one keeps it, as a branch here would often be guessed wrong.
                int isAccess = CallAttributes.accessBit(calls.attributes[row]);
                retailRows[retails] = row;
                accessRows[accesses] = row;
                retails += 1 - isAccess;
                accesses += isAccess;
            }
        }
        retailCount = retails;
        accessCount = accesses;
    }

    /** The month in the configured zone, which stands unless a line with a zone of its own pays. */
    private void setDefaultPeriods(int rows) {
        for (int row = 0; row < rows; row++) {
            long answerMillis = calls.answerMillis[row];
            results.period[row] = answerMillis == CallBlock.UNREADABLE
                    ? RatedBlock.NONE
                    : Days.monthOf(catalog.clock.localDay(answerMillis));
        }
    }

    /** Gives its verdict to a record that is bad, unanswered or nobody's to pay, and returns false for it. */
    private boolean screen(int row) {
        if (calls.presetOutcome[row] != 0) {
            results.decision[row] = calls.presetOutcome[row];
            return false;
        }
        long millis = calls.durationMillis[row];
        boolean ordinary = millis > 0
                && millis <= catalog.maxPlausibleMillis
                && calls.attributes[row] < CallAttributes.BETWEEN_EXTENSIONS;
        Outcome outcome = ordinary ? null : reasonNotToRate(row);
        if (outcome != null) {
            results.decision[row] = RatingDecision.of(outcome);
        }
        return outcome == null;
    }

    private @Nullable Outcome reasonNotToRate(int row) {
        long traits = calls.attributes[row];
        boolean event = CallAttributes.service(traits).isEvent();
        if (calls.durationMillis[row] == 0 && !event && !AccessRater.makesQuery(traits, calls.called[row])) {
            return Outcome.UNANSWERED;
        }
        if (CallAttributes.accessBit(traits) == 0
                && !event
                && (traits & (CallAttributes.BETWEEN_EXTENSIONS | CallAttributes.CALLED_SIDE)) != 0) {
            return (traits & CallAttributes.BETWEEN_EXTENSIONS) != 0 ? Outcome.INTERNAL : Outcome.INBOUND;
        }
        return calls.durationMillis[row] > catalog.maxPlausibleMillis ? Outcome.IMPLAUSIBLE_DURATION : null;
    }
}
