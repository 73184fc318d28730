package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;
import tollbook.common.phone.PhoneNumber;

/**
 * Assembles a record for each leg, as FreeSWITCH writes them. The caller's leg says who pays, and a dialed leg says
 * which number was reached and for how long. The call is billed on the caller's record.
 */
final class LegPairRules {
    private LegPairRules() {}

    /** @param parts in order of time */
    static List<AssembledRecord> assemble(List<Part> parts) {
        Part caller = callerOf(parts);
        List<Part> dialed = parts.stream().filter(part -> part != caller).toList();
        if (caller == null || dialed.stream().anyMatch(part -> part.inKey == caller.inKey)) {
            // Records that share their own id need not be one call.
            return parts.stream().map(AssembledRecord::alone).toList();
        }
        List<AssembledRecord> results = new ArrayList<>();
        boolean callerIsBilled = caller.isPaidAsIncoming();
        if (callerIsBilled) {
            results.add(AssembledRecord.asRead(caller, null, "the call is paid for as it came in"));
        }
        for (Part leg : dialed) {
            boolean isCall = leg.isAnswered()
                    && leg.has(PartColumns.GOES_OUTSIDE)
                    && !passesOn(leg, dialed)
                    && !routesIncoming(caller, leg, dialed);
            if (isCall && !callerIsBilled) {
                results.add(outgoing(caller, caller, leg));
                results.add(AssembledRecord.joined(leg, "the caller's record is billed for this leg"));
                callerIsBilled = true;
            } else if (isCall) {
                results.add(outgoing(leg, caller, leg));
            } else {
                results.add(
                        leg.isAnswered()
                                ? AssembledRecord.joined(leg, "the caller's record stands for the call")
                                : AssembledRecord.alone(leg));
            }
        }
        if (!callerIsBilled) {
            boolean failed =
                    caller.has(PartColumns.GOES_OUTSIDE) && dialed.stream().noneMatch(Part::isAnswered);
            results.add(
                    failed
                            ? AssembledRecord.asRead(caller, null, "only the switch answered, and not the number")
                                    .lasting(caller.answerMillis, 0)
                            : AssembledRecord.alone(caller));
        }
        return results;
    }

    /** The leg that no other names as its dialed leg. If two name each other, it is the one that started first. */
    private static @Nullable Part callerOf(List<Part> parts) {
        Set<Long> named = new HashSet<>();
        parts.stream().filter(part -> part.role() == PartRole.LEG).forEach(part -> named.add(part.outKey));
        return parts.stream()
                .filter(part -> part.role() == PartRole.LEG)
                .min(Comparator.<Part, Boolean>comparing(part -> named.contains(part.inKey))
                        .thenComparingLong(part -> part.startMillis)
                        .thenComparing(part -> part.calledParty == PhoneNumber.NONE && !part.isPaidAsIncoming())
                        .thenComparing(part -> !part.isFromInside()))
                .orElse(null);
    }

    /** Whether the leg only leads to another dialed leg, inside the switch. */
    private static boolean passesOn(Part leg, List<Part> dialed) {
        return dialed.stream()
                .anyMatch(next -> next != leg
                        && next.isAnswered()
                        && (next.role() == PartRole.DIALED_LEG
                                ? next.outKey == leg.inKey
                                : leg.role() == PartRole.LEG && leg.outKey == next.inKey && next.outKey != leg.inKey));
    }

    /** Whether this is the leg by which a toll-free or an access call is delivered. */
    private static boolean routesIncoming(Part caller, Part leg, List<Part> dialed) {
        return caller.isPaidAsIncoming()
                && dialed.stream().filter(Part::isAnswered).findFirst().orElse(leg) == leg;
    }

    private static AssembledRecord outgoing(Part billed, Part caller, Part leg) {
        boolean isWhole = PhoneNumber.isTenDigit(leg.called)
                || PhoneNumber.isInternational(leg.called)
                || PhoneNumber.isServiceCode(leg.called);
        // A carrier's own prefix can make the dialed leg's number unreadable.
        long called = isWhole || !caller.has(PartColumns.GOES_OUTSIDE) ? leg.called : caller.called;
        boolean isForwarded = caller.calledParty != PhoneNumber.NONE && caller.calledParty != called;
        return AssembledRecord.asRead(
                        billed,
                        caller.isPaidAsIncoming() ? Outcome.UNCLEAR_PARTS : null,
                        "it is billed for the number and time of the dialed leg"
                                + (isForwarded ? "; the line that forwarded the call pays" : ""))
                .lasting(leg.answerMillis, leg.durationMillis)
                .between(
                        isForwarded ? caller.calledParty : caller.calling,
                        called,
                        called == caller.called ? caller.attributes : leg.attributes);
    }
}
