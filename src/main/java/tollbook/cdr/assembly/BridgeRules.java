package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.List;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.common.phone.PhoneNumber;

/**
 * Assembles records that each show two connected legs, as Asterisk and CUCM write them. A record can stand for one of
 * three things, and any other record adds only its time:
 *
 * <ul>
 *   <li>an incoming leg that is paid for as such, like a toll-free call;
 *   <li>an outside leg that it dials, for which {@link LegPayer} finds who pays;
 *   <li>a call to one of our own lines, however many telephones ring for it.
 * </ul>
 */
final class BridgeRules {
    static final int IN_IS_HALF = PartColumns.IN_IS_CALLING_HALF | PartColumns.IN_IS_CALLED_HALF;
    static final int OUT_IS_HALF = PartColumns.OUT_IS_CALLING_HALF | PartColumns.OUT_IS_CALLED_HALF;

    private BridgeRules() {}

    static List<AssembledRecord> assemble(List<CallGroup.Member> members) {
        List<AssembledRecord> results = new ArrayList<>(members.size());
        members.forEach(member -> results.add(assemble(member)));
        return results;
    }

    private static AssembledRecord assemble(CallGroup.Member member) {
        Part part = member.part;
        Leg out = member.out;
        if (part.outcomeAlone() == Outcome.AWAITING_PART
                && part.has(OUT_IS_HALF)
                && out != null
                && !out.hasBothHalves()) {
            return AssembledRecord.alone(part);
        }
        boolean beginsIn = beginsCallingLeg(member);
        boolean beginsOut = out == null || out.first().member() == member || part.has(OUT_IS_HALF);
        if (beginsIn
                && part.isPaidAsIncoming()
                && !(part.has(PartColumns.GOES_OUTSIDE) && part.isFromInside() && !isAccess(part))) {
            return billed(part, "the incoming leg begins in this record, which stands for all its time")
                    .covering(member.in == null ? List.of() : member.in.parts());
        }
        if (out != null && beginsOut && part.has(PartColumns.GOES_OUTSIDE) && !deliversIncomingCall(member)) {
            return outgoing(member, out);
        }
        if (beginsOut && callsOwnLine(member, beginsIn)) {
            return toOwnLine(member);
        }
        if (beginsIn && part.isToExtension() && !part.isFromInside() && member.in != null) {
            return billed(part, "the incoming leg begins in this record, which stands for all its time")
                    .covering(member.in.parts());
        }
        if (!part.isAnswered() || (beginsIn && part.isToExtension() && beginsOut)) {
            return billed(part, "no outside leg begins in this record");
        }
        return AssembledRecord.joined(part, "its legs began in other records, which are billed for this time too");
    }

    private static AssembledRecord billed(Part part, String reason) {
        return AssembledRecord.asRead(
                part, part.outcomeAlone() == Outcome.UNCLEAR_PARTS ? Outcome.UNCLEAR_PARTS : null, reason);
    }

    private static boolean isAccess(Part part) {
        return CallAttributes.direction(part.attributes) == Direction.TERMINATING;
    }

    /** In a conference, a caller's leg may first be seen beside an earlier caller's, who did not dial it. */
    private static boolean beginsCallingLeg(CallGroup.Member member) {
        Leg in = member.in;
        if (in == null || member.part.has(IN_IS_HALF)) {
            return in == null;
        }
        Part first = in.first().part();
        return first == member.part
                || (member.part.isPaidAsIncoming()
                        && in.first().isOut()
                        && !first.has(PartColumns.GOES_OUTSIDE)
                        && first.outParty == PhoneNumber.NONE
                        && first.calling != member.part.calling
                        && in.uses.stream()
                                        .filter(use -> !use.isOut())
                                        .findFirst()
                                        .orElseThrow()
                                        .member()
                                == member);
    }

    /** Whether the record only carries on a toll-free or an access call, which an earlier record is billed for. */
    private static boolean deliversIncomingCall(CallGroup.Member member) {
        Part part = member.part;
        CallGroup.Member entry = LegPayer.entryOf(member);
        if (entry != null) {
            boolean isRouted = entry.part.called == part.called || PhoneNumber.isTollFree(entry.part.called);
            return isRouted
                    && !part.has(PartColumns.FORWARDED)
                    && entry.part.isPaidAsIncoming()
                    && beginsCallingLeg(entry)
                    && LegPayer.partyThatLeft(member) == PhoneNumber.NONE;
        }
        Part first = member.in == null ? part : member.in.first().part();
        return first != part
                && member.in != null
                && !member.in.first().isOut()
                && first.isPaidAsIncoming()
                && first.called == part.called
                && !(first.has(PartColumns.GOES_OUTSIDE) && first.isFromInside() && !isAccess(first));
    }

    private static AssembledRecord outgoing(CallGroup.Member member, Leg out) {
        Part part = member.part;
        if (!out.wasAnswered()) {
            return AssembledRecord.alone(part);
        }
        boolean waits = part.has(PartColumns.IN_IS_CALLED_HALF) && member.in != null && !member.in.hasBothHalves();
        // The calling trunk has made this record an access record, which hides what the outside leg is.
        Outcome outcome = isAccess(part) || part.outcomeAlone() == Outcome.UNCLEAR_PARTS
                ? Outcome.UNCLEAR_PARTS
                : waits ? Outcome.AWAITING_PART : null;
        return LegPayer.of(member)
                .charge(part, outcome, "the outside leg begins in this record, which stands for all its time")
                .covering(out.parts());
    }

    /** Whether this is the first record in which its calling leg calls a whole number that the switch itself serves. */
    private static boolean callsOwnLine(CallGroup.Member member, boolean beginsIn) {
        Part part = member.part;
        if (part.has(PartColumns.GOES_OUTSIDE | IN_IS_HALF)
                || part.isToExtension()
                || (!beginsIn && isAccess(part))
                || isBilledBeyondPath(member)) {
            return false;
        }
        return beginsIn
                || (part.calledParty != PhoneNumber.NONE
                        && part.outParty == PhoneNumber.NONE
                        && member.out != null
                        && !part.has(PartColumns.TO_LISTED_EXTENSION)
                        && sameCalls(member).get(0) == member);
    }

    /** Whether the record only enters a path through the switch, and the record that leaves the path is the call. */
    private static boolean isBilledBeyondPath(CallGroup.Member member) {
        Part part = member.part;
        if (!part.has(OUT_IS_HALF) || member.out == null) {
            return false;
        }
        if (part.calledParty == PhoneNumber.NONE && part.outcomeAlone() == Outcome.AWAITING_PART) {
            return true;
        }
        // A call from one extension to another's line is internal, also if that line forwards it.
        boolean isInternal = part.isFromInside() && part.has(PartColumns.TO_LISTED_EXTENSION);
        return member.out.uses.stream()
                .anyMatch(use -> use.isCalledHalf()
                        && use.part().has(PartColumns.GOES_OUTSIDE)
                        && (isInternal || use.part().called == part.called || part.calledParty == PhoneNumber.NONE));
    }

    private static AssembledRecord toOwnLine(CallGroup.Member member) {
        List<Part> covering = new ArrayList<>();
        for (CallGroup.Member same : sameCalls(member)) {
            if (same.out == null) {
                covering.add(same.part);
            } else if (same.out.first().member() == same) {
                // A listed extension's later talk with others is no part of this call.
                same.out.parts().stream()
                        .filter(part -> same.part.outParty == PhoneNumber.NONE || part.inKey == same.part.inKey)
                        .forEach(covering::add);
            }
        }
        if (member.in != null && member.in.first().member() == member && !member.part.isFromInside()) {
            // A caller from outside stays on the call through any transfer.
            covering.addAll(member.in.parts());
        }
        covering.sort(Part.IN_ORDER);
        Outcome outcome = member.part.outcomeAlone() == Outcome.UNCLEAR_PARTS ? Outcome.UNCLEAR_PARTS : null;
        return LegPayer.of(member)
                .charge(
                        member.part,
                        outcome,
                        "the call to this number begins in this record, which stands for all its time")
                .covering(covering);
    }

    /** The records in which the same calling leg calls the same number, in order of time. */
    private static List<CallGroup.Member> sameCalls(CallGroup.Member member) {
        return member.in == null
                ? List.of(member)
                : member.in.uses.stream()
                        .filter(use -> !use.isOut() && use.part().called == member.part.called)
                        .map(Leg.Use::member)
                        .toList();
    }
}
