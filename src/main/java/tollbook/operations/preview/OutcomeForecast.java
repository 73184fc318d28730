package tollbook.operations.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.assembly.CallGroup;
import tollbook.cdr.assembly.Part;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallBlockBuilder;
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

/** Rates the blocks of one file in memory, and counts the outcomes. Duplicates are not looked for, and records are joined only within the file. Not thread-safe. */
public final class OutcomeForecast {
    private static final int MAX_CAUSES = 5000;

    /** This bounds the memory. A call that lies across the limit is counted as if its records were in two files. */
    private static final int MAX_BLOCKS_JOINED = 128;

    private final List<CallBlock> withParts = new ArrayList<>();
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
        if (!calls.hasParts) {
            count(calls);
            return;
        }
        CallBlockBuilder copy = new CallBlockBuilder();
        IntStream.range(0, calls.rows).forEach(row -> copy.add(calls, row));
        withParts.add(copy.calls);
        if (withParts.size() == MAX_BLOCKS_JOINED) {
            finish();
        }
    }

    /** Joins and counts the records that may be parts of calls. Call it after the file's last block. */
    void finish() {
        List<Part> parts = new ArrayList<>();
        for (int block = 0; block < withParts.size(); block++) {
            CallBlock calls = withParts.get(block);
            for (int row = 0; row < calls.rows; row++) {
                if (calls.isPart(row)) {
                    parts.add(new Part(calls.parts, row, (long) block * CallBlock.MAX_ROWS + row));
                }
            }
        }
        for (CallGroup group : CallGroup.of(parts)) {
            group.assemble().forEach(record -> {
                long position = record.part().position;
                record.writeTo(
                        withParts.get((int) (position / CallBlock.MAX_ROWS)), (int) (position % CallBlock.MAX_ROWS));
            });
        }
        withParts.forEach(this::count);
        withParts.clear();
    }

    private void count(CallBlock calls) {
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
