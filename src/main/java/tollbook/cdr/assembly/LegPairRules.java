package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;
import tollbook.common.phone.PhoneNumber;

/**
 * Assembles a record for each leg, as FreeSWITCH writes them. The caller's leg says who pays, and a leg that it dialed
 * says which number was reached and for how long. The call is billed on the caller's record.
 */
final class LegPairRules {
    private final List<Part> parts;

    /** For each dialed leg, the leg that dialed it. */
    private final Map<Part, Part> callers = new HashMap<>();

    private final List<AssembledRecord> results = new ArrayList<>();

    private LegPairRules(List<Part> parts) {
        this.parts = parts;
    }

    /** @param parts in order of time */
    static List<AssembledRecord> assemble(List<Part> parts) {
        LegPairRules rules = new LegPairRules(parts);
        parts.forEach(rules::findCaller);
        parts.stream().filter(part -> !rules.callers.containsKey(part)).forEach(rules::addCall);
        return rules.holdRepeats();
    }

    /** After a transfer several legs may name one. It was dialed by the last of them to start before it. */
    private void findCaller(Part leg) {
        List<Part> candidates = parts.stream()
                .filter(caller -> caller.inKey != leg.inKey && mayHaveDialed(caller, leg) && rootOf(caller) != leg)
                .toList();
        candidates.stream()
                .filter(caller -> candidates.stream().noneMatch(other -> Loopback.handedOver(caller, other)))
                .max(Comparator.comparingLong(caller -> caller.startMillis))
                .ifPresent(caller -> callers.put(leg, caller));
    }

    private static boolean mayHaveDialed(Part caller, Part leg) {
        if (leg.role() == PartRole.DIALED_LEG) {
            return leg.outKey == caller.inKey;
        }
        if (caller.role() == PartRole.DIALED_LEG
                || caller.outKey != leg.inKey
                || caller.startMillis > leg.startMillis + Leg.ROUNDING_MILLIS) {
            return false;
        }
        boolean bothDialedOut = caller.has(PartColumns.GOES_OUTSIDE)
                && leg.has(PartColumns.GOES_OUTSIDE)
                && caller.called != leg.called
                && leg.has(PartColumns.FROM_EXTENSION)
                && caller.calling != leg.calling;
        return leg.outKey != caller.inKey || (!bothDialedOut && compareAsCallers(caller, leg) <= 0);
    }

    /** For two legs that name each other: negative if the first is more like the caller's. */
    private static int compareAsCallers(Part a, Part b) {
        return Comparator.<Part>comparingLong(part -> part.startMillis)
                .thenComparing(part -> part.calledParty == PhoneNumber.NONE
                        && !part.isPaidAsIncoming()
                        && !PhoneNumber.isServiceCode(part.called))
                .thenComparing(part -> !part.has(PartColumns.FROM_EXTENSION))
                .thenComparing(part -> !part.isFromInside())
                .compare(a, b);
    }

    private Part rootOf(Part leg) {
        Part root = leg;
        for (Part next = callers.get(root); next != null; next = callers.get(root)) {
            root = next;
        }
        return root;
    }

    private void addCall(Part caller) {
        List<Part> dialed = parts.stream()
                .filter(leg -> leg != caller && rootOf(leg) == caller)
                .toList();
        Part first = dialed.stream().filter(Part::isAnswered).findFirst().orElse(null);
        // A call to one of our own lines is billed as it stands, and the line pays for its forward.
        boolean standsAlone =
                caller.isPaidAsIncoming() && !(caller.has(PartColumns.GOES_OUTSIDE) && caller.isFromInside());
        boolean toOwnLine = caller.calledParty != PhoneNumber.NONE
                && !caller.isToExtension()
                && !caller.has(PartColumns.TO_LISTED_EXTENSION);
        AssembledRecord result = null;
        for (Part leg : dialed) {
            boolean isCall = leg.isAnswered()
                    && caller.role() == PartRole.LEG
                    && !(standsAlone && leg == first)
                    && goesOutside(caller, leg);
            if (isCall && result == null && !standsAlone && !(toOwnLine && leg.called != caller.called)) {
                result = outgoing(caller, caller, leg);
                results.add(AssembledRecord.joined(leg, "the caller's record is billed for this leg"));
            } else if (isCall) {
                results.add(outgoing(leg, caller, leg));
            } else {
                results.add(
                        leg.isAnswered()
                                ? AssembledRecord.joined(leg, "the caller's record stands for the call")
                                : AssembledRecord.alone(leg));
            }
        }
        boolean failed = !standsAlone && caller.has(PartColumns.GOES_OUTSIDE) && !dialed.isEmpty() && first == null;
        results.add(
                result != null
                        ? result
                        : failed
                                ? AssembledRecord.asRead(caller, null, "only the switch answered, and not the number")
                                        .lasting(caller.answerMillis, 0)
                                : AssembledRecord.alone(caller));
    }

    /** A leg that is transferred may show its new destination. A leg that only hands the same number on is no call. */
    private boolean goesOutside(Part caller, Part leg) {
        Part before = callers.get(leg);
        if (before != null && before != caller) {
            return leg.has(PartColumns.GOES_OUTSIDE) && leg.called != before.called;
        }
        return leg.has(PartColumns.GOES_OUTSIDE)
                || (caller.has(PartColumns.GOES_OUTSIDE) && caller.outKey == leg.inKey);
    }

    private AssembledRecord outgoing(Part billed, Part caller, Part leg) {
        boolean isForwarded = caller.calledParty != PhoneNumber.NONE
                && caller.calledParty != leg.calledFrom(caller.calledParty)
                && !PhoneNumber.isServiceCode(leg.called);
        long payer = isForwarded ? caller.calledParty : caller.calling;

        // A carrier's own prefix can make the dialed leg's number unreadable.
        boolean isAsDialed = billed == caller
                && caller.has(PartColumns.GOES_OUTSIDE)
                && (!PhoneNumber.isWhole(leg.called)
                        || !leg.has(PartColumns.GOES_OUTSIDE)
                        || caller.isToServiceOrTollFree());
        long called = isAsDialed ? caller.called : leg.calledFrom(payer);
        boolean eitherMayPay = leg.role() == PartRole.LEG
                && leg.outKey == caller.inKey
                && compareAsCallers(caller, leg) == 0
                && leg.calling != caller.calling;
        return AssembledRecord.asRead(
                        billed,
                        (caller.isPaidAsIncoming() && billed != caller) || eitherMayPay ? Outcome.UNCLEAR_PARTS : null,
                        "it is billed for the number and time of the dialed leg"
                                + (isForwarded ? "; the line that forwarded the call pays" : ""))
                .lasting(leg.answerMillis, leg.durationMillis)
                .between(payer, called, called == caller.called ? caller.attributes : leg.attributes)
                .billedTo(isForwarded ? PhoneNumber.NONE : caller.billed)
                // The caller's record may name the supplier of its own outside call, but not that of a forward.
                .carriedAs(leg.supplier.isEmpty() && billed == caller && !isForwarded ? caller : leg);
    }

    /** Of calls that look like passes of one {@link Loopback} call, at most one is billed: that with an account code, or else the longest. */
    private List<AssembledRecord> holdRepeats() {
        Map<Part, List<AssembledRecord>> byCaller =
                results.stream().collect(Collectors.groupingBy(result -> rootOf(result.part())));
        List<Part> ranked = parts.stream()
                .filter(caller -> !callers.containsKey(caller))
                .sorted(Comparator.<Part, Boolean>comparing(caller -> caller.billed == PhoneNumber.NONE)
                        .thenComparingLong(caller -> -billedMillis(byCaller.getOrDefault(caller, List.of()))))
                .toList();
        Set<Part> held = new HashSet<>();
        for (int i = 0; i < ranked.size(); i++) {
            for (Part second : ranked.subList(i + 1, ranked.size())) {
                held.addAll(toHold(ranked.get(i), second, byCaller));
            }
        }
        return results.stream()
                .map(result -> isBilled(result) && held.contains(rootOf(result.part()))
                        ? result.suspended(Outcome.LOOK_ALIKE)
                        : result)
                .toList();
    }

    /** Which of two callers' calls are not to be billed. The first is the better if nothing else decides. */
    private static List<Part> toHold(Part first, Part second, Map<Part, List<AssembledRecord>> byCaller) {
        List<AssembledRecord> firstCall = byCaller.getOrDefault(first, List.of());
        List<AssembledRecord> secondCall = byCaller.getOrDefault(second, List.of());
        boolean secondRepeats = repeats(second, firstCall);
        if (staysInside(firstCall) || staysInside(secondCall) || !(secondRepeats || repeats(first, secondCall))) {
            return List.of();
        }
        boolean droppedOut = secondRepeats
                && secondCall.stream()
                        .allMatch(record -> record.part().isAnswered() && Loopback.droppedOut(record.part()));
        // If the dial plan answered before the number did, the passes differ in their time.
        boolean differ = Math.abs(billedMillis(firstCall) - billedMillis(secondCall)) > 2 * Leg.ROUNDING_MILLIS;
        // An inner pass does not show who forwarded the call, so the outer one is kept.
        return differ && !droppedOut ? List.of(first, second) : List.of(secondRepeats ? second : first);
    }

    private static boolean staysInside(List<AssembledRecord> call) {
        return billedMillis(call) == 0
                && call.stream().allMatch(record -> record.part().isAnswered());
    }

    private static boolean repeats(Part caller, List<AssembledRecord> call) {
        return call.stream().anyMatch(record -> Loopback.lookAlike(caller, record.part()));
    }

    private static long billedMillis(List<AssembledRecord> call) {
        return call.stream()
                .filter(LegPairRules::isBilled)
                .mapToLong(AssembledRecord::durationMillis)
                .max()
                .orElse(0);
    }

    private static boolean isBilled(AssembledRecord record) {
        return record.outcome() == null
                && record.durationMillis() > 0
                && (record.attributes() & CallAttributes.TO_EXTENSION) == 0;
    }
}
