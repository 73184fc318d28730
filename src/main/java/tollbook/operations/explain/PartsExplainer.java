package tollbook.operations.explain;

import java.time.Instant;
import java.util.List;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.common.Labels;
import tollbook.common.phone.PhoneNumber;
import tollbook.operations.assembly.CallParts;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** Lists the records of a call that has several, and says why each is billed or not. */
final class PartsExplainer {
    private static final int MAX_RECORDS_SHOWN = 20;

    private PartsExplainer() {}

    static void explain(StoredCalls stored, LocatedSegment segment, int row, Explanation explanation) {
        List<CallParts.Member> members = CallParts.of(stored, segment, row);
        if (members.isEmpty()) {
            return;
        }
        explanation.add("assembled", "the switch wrote " + Labels.count(members.size(), "record") + " of this call");
        StoredBlock cursor = new StoredBlock(stored.dictionaries()).withParts();
        for (CallParts.Member member : members.subList(0, Math.min(members.size(), MAX_RECORDS_SHOWN))) {
            cursor.visit(member.segment(), block -> {
                int inBlock = member.row() - block.rowInSegment(0);
                if (inBlock >= 0 && inBlock < block.calls().rows) {
                    explanation.add("", describe(block, inBlock));
                    explanation.add(
                            "",
                            "  " + resultOf(block.outcome(inBlock)) + ": "
                                    + member.result().reason());
                }
            });
        }
        if (members.size() > MAX_RECORDS_SHOWN) {
            explanation.add("", "and " + Labels.withCommas(members.size() - MAX_RECORDS_SHOWN) + " more");
        }
    }

    private static String describe(StoredBlock block, int row) {
        PartColumns parts = block.calls().parts;
        return "record " + Labels.withCommas(block.recordNumber(row)) + " of "
                + block.segment().file().name()
                + ", id " + block.calls().callId.text(row) + ": " + numberOf(parts.calling[row]) + " to "
                + numberOf(parts.called[row])
                + " at " + Instant.ofEpochMilli(parts.answerMillis[row]) + ", for "
                + Labels.seconds(parts.durationMillis[row]) + " s";
    }

    private static String numberOf(long number) {
        String digits = PhoneNumber.format(number);
        return digits.isEmpty() ? "no number" : digits;
    }

    private static String resultOf(Outcome outcome) {
        return Labels.of(outcome.status()) + (outcome.reason().isEmpty() ? "" : " as " + outcome.reason());
    }
}
