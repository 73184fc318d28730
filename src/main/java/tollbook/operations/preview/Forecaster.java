package tollbook.operations.preview;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.assembly.CallGroup;
import tollbook.cdr.assembly.Part;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallBlockBuilder;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.rating.CallRater;
import tollbook.rating.RatingCatalog;
import tollbook.rating.UnlistedCodeWarnings;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/**
 * Rates blocks in memory, and counts the outcomes for each file. Records that may be parts of calls are held, so that
 * they can be joined with those of later files. Duplicates are not looked for. Not thread-safe.
 */
final class Forecaster {
    /** This bounds the memory. The parts of a call that lies across the limit are not joined. */
    private static final int MAX_RECORDS_WHILE_HOLDING = 128 * CallBlock.MAX_ROWS;

    private final RatingCatalog catalog;
    private final UnlistedCodeWarnings codeWarnings;

    /** Each row's record number is its index in its file. */
    private final List<CallBlockBuilder> held = new ArrayList<>();

    private final List<OutcomeForecast> fileOfHeldRow = new ArrayList<>();
    private long recordsWhileHolding;
    private @Nullable CallBlock ratersBlock;
    private @Nullable CallRater rater;

    Forecaster(RatingCatalog catalog, UnlistedCodeWarnings codeWarnings) {
        this.catalog = catalog;
        this.codeWarnings = codeWarnings;
    }

    void add(CallBlock calls, OutcomeForecast file) {
        if (calls.hasParts) {
            hold(calls, file);
        } else {
            RatedBlock rated = rate(calls);
            for (int row = 0; row < calls.rows; row++) {
                count(file, file.recordsRead++, calls, rated, row);
            }
        }
        recordsWhileHolding += isHolding() ? calls.rows : 0;
        if (recordsWhileHolding >= MAX_RECORDS_WHILE_HOLDING) {
            joinHeldRecords();
        }
    }

    /** Whether some records have not been counted yet. */
    boolean isHolding() {
        return !held.isEmpty();
    }

    private void hold(CallBlock calls, OutcomeForecast file) {
        for (int row = 0; row < calls.rows; row++) {
            if (held.isEmpty() || held.get(held.size() - 1).isFull()) {
                held.add(new CallBlockBuilder());
            }
            CallBlockBuilder last = held.get(held.size() - 1);
            int heldRow = last.add(calls, row);
            last.calls.recordNumber[heldRow] = file.recordsRead++;
            fileOfHeldRow.add(file);
        }
    }

    /** Joins and counts the held records. */
    void joinHeldRecords() {
        List<Part> parts = new ArrayList<>();
        for (int position = 0; position < fileOfHeldRow.size(); position++) {
            CallBlock calls = held.get(position / CallBlock.MAX_ROWS).calls;
            if (calls.isPart(position % CallBlock.MAX_ROWS)) {
                parts.add(new Part(calls.parts, position % CallBlock.MAX_ROWS, position));
            }
        }
        for (CallGroup group : CallGroup.of(parts)) {
            group.assemble().forEach(record -> {
                int position = (int) record.part().position;
                record.writeTo(held.get(position / CallBlock.MAX_ROWS).calls, position % CallBlock.MAX_ROWS);
            });
        }
        int position = 0;
        for (CallBlockBuilder block : held) {
            RatedBlock rated = rate(block.calls);
            for (int row = 0; row < block.calls.rows; row++) {
                count(fileOfHeldRow.get(position++), block.calls.recordNumber[row], block.calls, rated, row);
            }
        }
        held.clear();
        fileOfHeldRow.clear();
        recordsWhileHolding = 0;
    }

    private RatedBlock rate(CallBlock calls) {
        if (rater == null || ratersBlock != calls) {
            ratersBlock = calls;
            rater = new CallRater(catalog, calls, new RatedBlock(calls.capacity()));
        }
        RatedBlock rated = rater.rate();
        codeWarnings.check(rater);
        return rated;
    }

    private void count(OutcomeForecast file, long index, CallBlock calls, RatedBlock rated, int row) {
        Outcome outcome = RatingDecision.outcome(rated.decision[row]);
        file.add(index, outcome, calls, row);
        if (outcome.status() == RecordStatus.SUSPENDED) {
            file.causes().add(SuspenseCause.of(outcome, calls, rated, row, catalog::dictionary), 1);
        }
    }
}
