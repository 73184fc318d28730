package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;
import tollbook.common.phone.PhoneNumber;

/** Assembles the start and the stop of a call, such as an INVITE and its BYE, or RADIUS's Start and Stop. */
final class StartStopRules {
    /** How long after the first a switch may send a message again. */
    private static final long RESEND_MILLIS = 60_000;

    /** How long a record may have been held up on its way, and so how far the times of one call may differ. */
    private static final long MAX_DELAY_MILLIS = 3_600_000;

    private StartStopRules() {}

    /** @param parts in order of time */
    static List<AssembledRecord> assemble(List<Part> parts) {
        List<AssembledRecord> results = new ArrayList<>(parts.size());
        List<Part> summaries = new ArrayList<>();
        List<Part> moments = new ArrayList<>();
        for (Part part : parts) {
            if (part.role() == PartRole.SUMMARY) {
                addSummary(part, parts, summaries, results);
            }
        }
        for (Part part : parts) {
            if (part.role().isMoment() && summaries.stream().anyMatch(summary -> belongsTo(summary, part))) {
                results.add(AssembledRecord.joined(part, "the record with the call's length is billed"));
            } else if (part.role().isMoment()) {
                moments.add(part);
            }
        }
        addPairs(moments, results);
        return results;
    }

    private static void addSummary(Part summary, List<Part> parts, List<Part> billed, List<AssembledRecord> results) {
        Part same = billed.stream()
                .filter(first -> first.durationMillis == summary.durationMillis && hasSameNumbers(first, summary))
                .findFirst()
                .orElse(null);
        if (same != null && summary.answerMillis - same.answerMillis <= MAX_DELAY_MILLIS) {
            results.add(AssembledRecord.joined(summary, "it was sent again, and the first is billed"));
        } else if (summary.isAnswered()
                && (same != null || billed.stream().anyMatch(first -> first.endMillis() > summary.answerMillis))) {
            results.add(AssembledRecord.asRead(
                    summary,
                    Outcome.UNCLEAR_PARTS,
                    "it may be another call with the same id, or the same call sent again"));
        } else {
            billed.add(summary);
            Part start = parts.stream()
                    .filter(part -> part.role() == PartRole.START && belongsTo(summary, part))
                    .findFirst()
                    .orElse(summary);
            results.add(AssembledRecord.asRead(summary, null, "it has the call's whole length")
                    .between(
                            summary.calling == PhoneNumber.NONE ? start.calling : summary.calling,
                            summary.called == PhoneNumber.NONE ? start.called : summary.called,
                            summary.called == PhoneNumber.NONE ? start.attributes : summary.attributes)
                    .orCarriedAs(start));
        }
    }

    private static boolean belongsTo(Part summary, Part moment) {
        return Math.abs(moment.answerMillis
                        - (moment.role() == PartRole.START ? summary.answerMillis : summary.endMillis()))
                <= MAX_DELAY_MILLIS;
    }

    /** A call lasts from its first start to the first stop after that. */
    private static void addPairs(List<Part> moments, List<AssembledRecord> results) {
        moments.sort(Comparator.<Part>comparingLong(part -> part.answerMillis).thenComparing(Part::role));
        Part start = null;
        Part stop = null;
        for (Part part : moments) {
            if (part.role() == PartRole.STOP && start != null) {
                results.add(AssembledRecord.asRead(start, null, "the call lasts from this record to its stop")
                        .lasting(start.answerMillis, part.answerMillis - start.answerMillis)
                        .orCarriedAs(part));
                results.add(AssembledRecord.joined(part, "it ends the call, which is billed on its start"));
                start = null;
                stop = part;
            } else if (start != null
                    ? repeats(start, part)
                    : stop != null
                            && repeats(stop, part)
                            && (part.role() == PartRole.STOP || part.has(PartColumns.IN_IS_UNIQUE))) {
                results.add(AssembledRecord.joined(part, "it repeats an earlier record of the call"));
            } else if (part.role() == PartRole.STOP) {
                results.add(AssembledRecord.alone(part));
            } else {
                // The id is in use again, so the earlier call's stop is lost.
                if (start != null) {
                    results.add(AssembledRecord.alone(start));
                }
                start = part;
            }
        }
        if (start != null) {
            results.add(AssembledRecord.alone(start));
        }
    }

    private static boolean repeats(Part earlier, Part part) {
        return part.has(PartColumns.IN_IS_UNIQUE) || part.answerMillis - earlier.answerMillis <= RESEND_MILLIS;
    }

    private static boolean hasSameNumbers(Part a, Part b) {
        return a.calling == b.calling && a.called == b.called;
    }
}
