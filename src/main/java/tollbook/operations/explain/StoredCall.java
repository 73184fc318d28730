package tollbook.operations.explain;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.cdr.call.TextColumn;
import tollbook.common.Bytes;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.rating.result.CallCost;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** A stored record, with its stored outcome, charge and {@link CallCost}. The original text is "" unless it was kept. */
public record StoredCall(
        String file,
        long recordNumber,
        CallRecord record,
        Outcome outcome,
        String account,
        long chargeUnits,
        long cost,
        String originalText,
        @Nullable PartPosition part) {
    /** Where a record is stored that may be one of several of its call. */
    public record PartPosition(LocatedSegment segment, int row) {}

    /** Finds the records that have a call id, in the order in which {@code export calls} lists them. */
    public static List<StoredCall> find(StoredCalls stored, String callId, @Nullable YearMonth period) {
        byte[] id = Bytes.utf8(callId);
        List<StoredCall> found = new ArrayList<>();
        stored.forEachBlock(
                stored.segments(period),
                block -> block.forEachRow(period, row -> {
                    TextColumn ids = block.calls().callId;
                    if (Arrays.equals(id, 0, id.length, ids.bytes(), ids.start(row), ids.end(row))) {
                        found.add(of(block, row));
                    }
                }));
        return found;
    }

    public static StoredCall of(StoredBlock block, int row) {
        Outcome outcome = block.outcome(row);
        return new StoredCall(
                block.segment().file().name(),
                block.recordNumber(row),
                CallRecord.of(block, row),
                outcome,
                block.account(row),
                outcome == Outcome.RATED ? block.chargeUnits(row) : 0,
                CallCost.at(block.calls(), block.rated(), row),
                block.originalText(row),
                block.segment().listed().partMinutes().isEmpty()
                        ? null
                        : new PartPosition(block.segment(), block.rowInSegment(row)));
    }

    /** Explains how the record is rated under the current configuration, with a note if the stored result differs. */
    public Explanation explain(CallExplainer explainer, StoredCalls calls) {
        Explanation explanation = new Explanation().add("record", Labels.withCommas(recordNumber) + " of " + file);
        if (!originalText.isEmpty()) {
            explanation.add("original", originalText);
        }
        if (part != null) {
            PartsExplainer.explain(calls, part.segment, part.row, explanation);
        }
        String stored = Labels.of(outcome.status()) + (outcome.reason().isEmpty() ? "" : " as " + outcome.reason());
        if (!outcome.isCall() || outcome.isWrittenOff() || outcome == Outcome.DUPLICATE || outcome.isSetByAssembly()) {
            String why = outcome == Outcome.DUPLICATE
                    ? "an equal record was read before this one, or another file has the whole of this one"
                    : outcome.status() == RecordStatus.SUSPENDED ? outcome.cause() : "";
            return explanation.add("result", stored + (why.isEmpty() ? "" : ": " + why));
        }
        CallExplainer.ExplainedCall today = explainer.explain(record);
        explanation.addAll(today.explanation());
        if (outcome == Outcome.CONFLICTING_COPY) {
            return explanation.add("NOTE", "This record is not billed. It is " + stored + ": " + outcome.cause() + ".");
        }
        if (today.outcome() != outcome
                || today.chargeUnits() != chargeUnits
                || !today.account().equals(account)) {
            explanation.add(
                    "NOTE",
                    "The above is today's configuration. Under the one it was read with, the record was " + stored
                            + (outcome == Outcome.RATED
                                    ? " at " + Money.formatUnits(chargeUnits) + " to account " + account
                                    : "")
                            + ", and bills go by that.");
        }
        CostExplainer.noteChange(cost, today.cost(), explanation);
        return explanation;
    }
}
