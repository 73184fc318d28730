package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.List;
import tollbook.cdr.call.PartRole;

/** Assembles a long call that a switch writes in stretches, as BAF does at each midnight. */
final class LongCallRules {
    /** How far the start of a stretch may be from the end of the one before. */
    private static final long SLACK_MILLIS = 120_000;

    private LongCallRules() {}

    /** @param parts in order of time, all with the same two numbers */
    static List<AssembledRecord> assemble(List<Part> parts) {
        List<AssembledRecord> results = new ArrayList<>(parts.size());
        List<Part> firsts =
                parts.stream().filter(part -> part.role() == PartRole.FIRST).toList();
        long[] totalMillis =
                firsts.stream().mapToLong(first -> first.durationMillis).toArray();
        boolean[] isContinued = new boolean[firsts.size()];
        for (Part next : parts) {
            if (next.role() == PartRole.NEXT) {
                int call = callOf(next, firsts, totalMillis);
                if (call < 0) {
                    results.add(AssembledRecord.alone(next));
                } else {
                    totalMillis[call] += next.durationMillis;
                    isContinued[call] = true;
                    results.add(AssembledRecord.joined(next, "its time is added to the call's first record"));
                }
            }
        }
        for (int call = 0; call < firsts.size(); call++) {
            Part first = firsts.get(call);
            results.add(
                    isContinued[call]
                            ? AssembledRecord.asRead(
                                            first,
                                            null,
                                            "it is the first record of a long call, and stands for all its time")
                                    .lasting(first.answerMillis, totalMillis[call])
                            : AssembledRecord.alone(first));
        }
        return results;
    }

    /** A later stretch either repeats the call's answer time, or starts where the call has got to. -1 if none fits. */
    private static int callOf(Part next, List<Part> firsts, long[] totalMillis) {
        int found = -1;
        for (int call = 0; call < firsts.size(); call++) {
            long answerMillis = firsts.get(call).answerMillis;
            if (next.answerMillis == answerMillis) {
                return call;
            }
            if (found < 0 && Math.abs(next.answerMillis - answerMillis - totalMillis[call]) <= SLACK_MILLIS) {
                found = call;
            }
        }
        return found;
    }
}
