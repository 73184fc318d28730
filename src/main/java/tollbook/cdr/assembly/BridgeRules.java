package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.List;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.common.phone.PhoneNumber;

/**
 * Assembles records that each show two connected legs, as Asterisk and CUCM write them.
 *
 * <p>Only a record in which a leg begins can be billed. If it dials an outside number, it stands for that whole leg,
 * and is paid for by the line that dialed, forwarded or transferred. If it is the first of a calling leg, it stands for
 * that leg, which matters for a toll-free call. Every other record adds only time.
 */
final class BridgeRules {
    /** Several lines could have sent the call out. */
    private static final long UNCLEAR = -1;

    /** Paths through the switch nest a few deep at most. This also ends a loop. */
    private static final int MAX_PATH_DEPTH = 32;

    private static final int IN_IS_HALF = PartColumns.IN_IS_CALLING_HALF | PartColumns.IN_IS_CALLED_HALF;
    private static final int OUT_IS_HALF = PartColumns.OUT_IS_CALLING_HALF | PartColumns.OUT_IS_CALLED_HALF;

    private BridgeRules() {}

    static List<AssembledRecord> assemble(List<CallGroup.Member> members) {
        List<AssembledRecord> results = new ArrayList<>(members.size());
        members.forEach(member -> results.add(assemble(member)));
        return results;
    }

    private static AssembledRecord assemble(CallGroup.Member member) {
        Part part = member.part;
        boolean beginsIn = beginsCallingLeg(member);
        Leg out = member.out;
        if (out != null
                && part.has(PartColumns.GOES_OUTSIDE)
                && out.first().member() == member
                && !(beginsIn && part.isPaidAsIncoming())) {
            return out.connectedMillis() == 0 ? AssembledRecord.alone(part) : outgoing(member, out, beginsIn);
        }
        if (part.outcomeAlone() == Outcome.AWAITING_PART
                && part.has(OUT_IS_HALF)
                && out != null
                && !hasBothHalves(out)) {
            return AssembledRecord.alone(part);
        }
        if (beginsIn && !part.isFromInside() && !sendsOutside(member)) {
            return incoming(member);
        }
        if (!part.isAnswered()
                || (beginsIn
                        && !sendsOutside(member)
                        && (out == null || out.first().member() == member))) {
            return AssembledRecord.asRead(
                    part,
                    part.outcomeAlone() == Outcome.UNCLEAR_PARTS ? Outcome.UNCLEAR_PARTS : null,
                    "no outside leg begins in this record");
        }
        return AssembledRecord.joined(part, "its legs began in other records, which are billed for this time too");
    }

    /** Whether the record's numbers would bill an outside leg that another record stands for. */
    private static boolean sendsOutside(CallGroup.Member member) {
        Part part = member.part;
        boolean dialsThroughPath = part.has(OUT_IS_HALF)
                && part.outcomeAlone() == Outcome.AWAITING_PART
                && part.calledParty == PhoneNumber.NONE;
        boolean forwardsForOwnLine = part.has(OUT_IS_HALF)
                && part.isFromInside()
                && part.calledParty != PhoneNumber.NONE
                && member.out != null
                && reachesOutside(member.out);
        return !part.isPaidAsIncoming()
                && (part.has(PartColumns.GOES_OUTSIDE) || dialsThroughPath || forwardsForOwnLine);
    }

    private static boolean reachesOutside(Leg path) {
        return path.uses.stream()
                .anyMatch(use -> use.isCalledHalf() && use.part().has(PartColumns.GOES_OUTSIDE));
    }

    private static boolean hasBothHalves(Leg path) {
        return path.uses.stream().anyMatch(Leg.Use::isCallingHalf)
                && path.uses.stream().anyMatch(Leg.Use::isCalledHalf);
    }

    private static boolean beginsCallingLeg(CallGroup.Member member) {
        return member.in == null || (member.in.first().member() == member && !member.part.has(IN_IS_HALF));
    }

    private static AssembledRecord incoming(CallGroup.Member member) {
        Part part = member.part;
        Leg in = member.in;
        AssembledRecord result = AssembledRecord.asRead(
                part,
                part.outcomeAlone() == Outcome.UNCLEAR_PARTS ? Outcome.UNCLEAR_PARTS : null,
                "the calling leg begins in this record, which stands for all its time");
        return in != null && part.isPaidAsIncoming() && in.connectedMillis() > 0
                ? result.lasting(in.answerMillis(), in.connectedMillis())
                : result;
    }

    private static AssembledRecord outgoing(CallGroup.Member member, Leg out, boolean beginsIn) {
        Part part = member.part;
        long payer = payerOf(member, 0);
        // The calling trunk has made this record an access record, which hides what the outside leg is.
        boolean isUnclear = payer == UNCLEAR
                || part.outcomeAlone() == Outcome.UNCLEAR_PARTS
                || (!beginsIn && CallAttributes.direction(part.attributes) == Direction.TERMINATING);
        boolean waits = part.has(PartColumns.IN_IS_CALLED_HALF) && member.in != null && !hasBothHalves(member.in);
        String reason = "the outside leg begins in this record, which stands for all its time"
                + (payer != part.calling || part.has(PartColumns.FORWARDED)
                        ? "; the line that forwarded or transferred the call pays"
                        : "");
        return AssembledRecord.asRead(
                        part, isUnclear ? Outcome.UNCLEAR_PARTS : waits ? Outcome.AWAITING_PART : null, reason)
                .lasting(out.answerMillis(), out.connectedMillis())
                .between(
                        payer == UNCLEAR ? part.calling : payer,
                        PhoneNumber.withAreaCodeOf(payer, part.called),
                        part.attributes);
    }

    private static long payerOf(CallGroup.Member member, int depth) {
        Part part = member.part;
        Leg in = member.in;
        if (in == null || part.has(PartColumns.FORWARDED | PartColumns.IN_IS_CALLING_HALF)) {
            return part.calling;
        }
        if (!part.has(PartColumns.IN_IS_CALLED_HALF)) {
            long party = partyThatLeft(member, in);
            return party == PhoneNumber.NONE ? part.calling : party;
        }
        CallGroup.Member entry = in.uses.stream()
                .filter(use -> use.isOut() && use.isCallingHalf())
                .map(Leg.Use::member)
                .findFirst()
                .orElse(null);
        if (entry == null || depth == MAX_PATH_DEPTH) {
            return entry == null ? part.calling : UNCLEAR;
        }
        long dialedParty = entry.part.calledParty;
        return dialedParty != PhoneNumber.NONE && dialedParty != part.called ? dialedParty : payerOf(entry, depth + 1);
    }

    /** The telephone that the calling leg was last connected to or ringing, if that telephone has since left the call. */
    private static long partyThatLeft(CallGroup.Member member, Leg in) {
        long startMillis = member.part.startMillis;
        long latestMillis = Long.MIN_VALUE;
        long found = PhoneNumber.NONE;
        for (Leg.Use use : in.uses) {
            Part earlier = use.part();
            Leg other = use.isOut() ? use.member().in : use.member().out;
            boolean hasLeft = earlier.startMillis < startMillis
                    && (other == null ? earlier.endMillis() : other.endMillis())
                            <= startMillis + 2 * Leg.ROUNDING_MILLIS;
            if (hasLeft && earlier.endMillis() >= latestMillis) {
                long party = use.isOut() ? earlier.inParty : calledPartyOf(use.member());
                if (earlier.endMillis() > latestMillis || found == PhoneNumber.NONE) {
                    found = party;
                } else if (party != PhoneNumber.NONE && party != found) {
                    found = UNCLEAR;
                }
                latestMillis = earlier.endMillis();
            }
        }
        return found;
    }

    private static long calledPartyOf(CallGroup.Member member) {
        Part part = member.part;
        if (part.has(PartColumns.GOES_OUTSIDE) || member.out == null) {
            // A forward that failed may be tried again on another trunk.
            return part.has(PartColumns.FORWARDED) ? part.calling : PhoneNumber.NONE;
        }
        if (!part.has(OUT_IS_HALF)) {
            return part.outParty != PhoneNumber.NONE ? part.outParty : part.calledParty;
        }
        return member.out.uses.stream()
                .filter(use -> use.isCalledHalf() && use.part().isAnswered() && use.part().outParty != PhoneNumber.NONE)
                .mapToLong(use -> use.part().outParty)
                .findFirst()
                .orElse(part.calledParty);
    }
}
