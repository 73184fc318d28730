package tollbook.operations.preview;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.operations.search.SuspenseCounts;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.rating.CallRater;
import tollbook.rating.RatingCatalog;
import tollbook.rating.UnlistedCodeWarnings;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/** Rates the blocks of one file in memory, and counts the outcomes. Duplicates are not looked for. Not thread-safe. */
public final class OutcomeForecast {
    private static final int MAX_CAUSES = 5000;

    private final RatingCatalog catalog;
    private final UnlistedCodeWarnings codeWarnings;
    private final OutcomeTally outcomes = new OutcomeTally();
    private final SuspenseCounts causes = new SuspenseCounts(MAX_CAUSES);
    private @Nullable CallBlock ratersBlock;
    private @Nullable CallRater rater;

    OutcomeForecast(RatingCatalog catalog, UnlistedCodeWarnings codeWarnings) {
        this.catalog = catalog;
        this.codeWarnings = codeWarnings;
    }

    void add(CallBlock calls) {
        if (rater == null || ratersBlock != calls) {
            ratersBlock = calls;
            rater = new CallRater(catalog, calls, new RatedBlock(calls.capacity()));
        }
        RatedBlock rated = rater.rate();
        codeWarnings.check(rater);
        for (int row = 0; row < calls.rows; row++) {
            Outcome outcome = RatingDecision.outcome(rated.decision[row]);
            outcomes.add(outcome, 1);
            if (outcome.status() == RecordStatus.SUSPENDED) {
                causes.add(SuspenseCause.of(outcome, calls, rated, row, catalog::dictionary), 1);
            }
        }
    }

    public OutcomeTally outcomes() {
        return outcomes;
    }

    public SuspenseCounts causes() {
        return causes;
    }
}
