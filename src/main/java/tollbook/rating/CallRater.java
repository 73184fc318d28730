package tollbook.rating;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.time.Days;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/**
 * Rates a block of calls: gives each record an outcome, and each rated call its charges. Every command that rates a
 * call does so through this class.
 *
 * <p>The order of decisions is that of docs/rating-rules.md, except that duplicates are found afterwards, across all
 * files. This class screens out bad, unanswered and internal records, and hands the rest to {@link RetailRater} or
 * {@link AccessRater}.
 *
 * <p>Each step runs over the whole block before the next step starts. The look-ups of many rows then wait for memory at
 * the same time, and the later steps find their data in the processor's cache. Nothing is allocated.
 *
 * <p>Not thread-safe. Each thread has its own rater, and all raters may share one catalog.
 */
public final class CallRater {
    private final RatingCatalog catalog;
    private final CallBlock calls;
    private final RatedBlock results;
    private final CallPlaces places;
    private final RetailRater retail;
    private final AccessRater access;
    private final CostRater costs;
    private final int[] retailRows;
    private final int[] accessRows;
    /** The earliest billing period that may be rated into, or 0 for no limit. */
    private int earliestPeriod;

    private int retailCount;
    private int accessCount;

    /** Each call of {@link #rate()} reads the rows then in {@code calls}, and overwrites {@code results}. */
    public CallRater(RatingCatalog catalog, CallBlock calls, RatedBlock results) {
        this.catalog = catalog;
        this.calls = calls;
        this.results = results;
        places = new CallPlaces(catalog, calls);
        retail = new RetailRater(catalog, calls, places, results);
        access = new AccessRater(catalog, calls, places, results);
        costs = new CostRater(catalog, calls, places, results);
        retailRows = new int[calls.capacity()];
        accessRows = new int[calls.capacity()];
    }

    /** Reports the steps of every retail price to the trace from now on. */
    public CallRater withTrace(PricingTrace trace) {
        retail.setTrace(trace);
        return this;
    }

    /**
     * Suspends calls of earlier periods as too old. Those periods' call detail has been purged, so such a call might be
     * a duplicate, and could not be billed.
     */
    public CallRater suspendingCallsBefore(YearMonth period) {
        earliestPeriod = Days.epochMonthOf(period);
        return this;
    }

    /** Rates the rows now in the block. The results are overwritten when the next block is rated. */
    public RatedBlock rate() {
        rateAll();
        boolean anyTooOld = false;
        for (int row = 0; earliestPeriod > 0 && row < calls.rows; row++) {
            if (results.period[row] < earliestPeriod && RatingDecision.isRated(results.decision[row])) {
                calls.setOutcomeIfAbsent(row, Outcome.TOO_OLD);
                anyTooOld = true;
            }
        }
        // A call's period is known only after rating, which has already added its charges. Rating again drops them.
        return anyTooOld ? rateAll() : results;
    }

    /** How the cost of a row of the block that was rated last came about. The row must have a cost. */
    public CostRater.Working costWorkingOf(int row) {
        return costs.workingOf(row);
    }

    /** The 101XXXX codes of toll that was billed only because no table says whose they are. The caller may clear it. */
    BitSet unlistedCarrierCodes() {
        return retail.unlistedCarrierCodes;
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
        costs.rate();
        return results;
    }

    private void separateRetailAndAccess(int rows) {
        int retailFound = 0;
        int accessFound = 0;
        for (int row = 0; row < rows; row++) {
            if (shouldRate(row)) {
                // The row is written to both lists, but only one count advances. A branch here would often be
                // mispredicted.
                int isAccess = CallAttributes.accessBit(calls.attributes[row]);
                retailRows[retailFound] = row;
                accessRows[accessFound] = row;
                retailFound += 1 - isAccess;
                accessFound += isAccess;
            }
        }
        retailCount = retailFound;
        accessCount = accessFound;
    }

    /**
     * Puts each record in its calendar month in the configured time zone. The period is replaced later if a payer is
     * found, as the payer may have another zone or a bill day.
     */
    private void setDefaultPeriods(int rows) {
        for (int row = 0; row < rows; row++) {
            long answerMillis = calls.answerMillis[row];
            results.period[row] = answerMillis == CallBlock.UNREADABLE
                    ? RatedBlock.NONE
                    : Days.epochMonthOf(catalog.clock.localDay(answerMillis));
        }
    }

    /**
     * Returns true if the record should be rated. Otherwise stores why not, such as "unanswered", and returns false.
     */
    private boolean shouldRate(int row) {
        if (calls.presetOutcome[row] != 0) {
            results.decision[row] = calls.presetOutcome[row];
            return false;
        }
        long millis = calls.durationMillis[row];
        // The flags are the highest bits of the attributes, so one comparison shows that none is set.
        boolean ordinary = millis > 0
                && millis <= catalog.maxPlausibleMillis
                && calls.attributes[row] < CallAttributes.BETWEEN_EXTENSIONS;
        Outcome outcome = ordinary ? null : reasonNotToRate(row);
        if (outcome != null) {
            results.decision[row] = RatingDecision.of(outcome);
        }
        return outcome == null;
    }

    /** The outcome of a record that is unanswered, internal, inbound or implausibly long; null for any other. */
    private @Nullable Outcome reasonNotToRate(int row) {
        long attributes = calls.attributes[row];
        boolean event = CallAttributes.service(attributes).isEvent();
        if (calls.durationMillis[row] == 0 && !event && !AccessRater.makesQuery(attributes, calls.called[row])) {
            return Outcome.UNANSWERED;
        }
        if (CallAttributes.accessBit(attributes) == 0
                && !event
                && (attributes & (CallAttributes.BETWEEN_EXTENSIONS | CallAttributes.CALLED_PARTY_RECORD)) != 0) {
            if ((attributes & CallAttributes.BETWEEN_EXTENSIONS) != 0) {
                return Outcome.INTERNAL;
            }
            if (!retail.isChargedAsInbound(row)) {
                return Outcome.INBOUND;
            }
        }
        return calls.durationMillis[row] > catalog.maxPlausibleMillis ? Outcome.IMPLAUSIBLE_DURATION : null;
    }
}
