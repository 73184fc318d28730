package tollbook.cdr.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.common.phone.PhoneNumber;

/**
 * Who pays for the leg that a bridge's record dials: the line that dialed it, forwarded to it or transferred to it.
 *
 * @param line the line, or an extension that is not listed, or {@link #UNCLEAR}
 * @param billed the line of the payer's own account code, if any
 * @param pricedAs the number that was dialed, if it sets the price in place of the number routed to; else no number
 * @param isCaller false if the call was forwarded or transferred
 */
record LegPayer(long line, long billed, long pricedAs, boolean isCaller) {
    /** Several lines could have sent the call out. */
    private static final long UNCLEAR = -1;

    /** Paths through the switch nest a few deep at most. This also ends a loop. */
    private static final int MAX_PATH_DEPTH = 32;

    static LegPayer of(CallGroup.Member member) {
        return of(member, 0);
    }

    AssembledRecord charge(Part part, @Nullable Outcome outcome, String reason) {
        if (line == UNCLEAR) {
            return AssembledRecord.asRead(part, Outcome.UNCLEAR_PARTS, "several lines could have sent the call out");
        }
        return AssembledRecord.asRead(
                        part,
                        outcome,
                        isCaller ? reason : reason + "; the line that forwarded or transferred the call pays")
                .between(line, pricedAs == PhoneNumber.NONE ? part.calledFrom(line) : pricedAs, part.attributes)
                .billedTo(billed);
    }

    /** The record by which the call entered the path that this record leaves, or null. */
    static CallGroup.@Nullable Member entryOf(CallGroup.Member member) {
        if (member.in != null && member.part.has(PartColumns.IN_IS_CALLED_HALF)) {
            for (Leg.Use use : member.in.uses) {
                if (use.isOut() && use.isCallingHalf()) {
                    return use.member();
                }
            }
        }
        return null;
    }

    private static LegPayer of(CallGroup.Member member, int depth) {
        Part part = member.part;
        CallGroup.Member entry = entryOf(member);
        if (part.has(PartColumns.FORWARDED) || entry == null) {
            long party =
                    part.has(PartColumns.FORWARDED | BridgeRules.IN_IS_HALF) ? PhoneNumber.NONE : partyThatLeft(member);
            return party == PhoneNumber.NONE || party == part.calling
                    ? new LegPayer(part.calling, part.billed, PhoneNumber.NONE, !part.has(PartColumns.FORWARDED))
                    : other(party);
        }
        if (depth == MAX_PATH_DEPTH) {
            return other(UNCLEAR);
        }
        long dialedParty = entry.part.calledParty;
        // An emergency call is the caller's, whatever short code led to it.
        boolean isForward = dialedParty != PhoneNumber.NONE
                && dialedParty != part.called
                && !PhoneNumber.isServiceCode(part.called);
        if (isForward && !(repeatsAnsweredNumber(entry) && partyThatLeft(entry) != PhoneNumber.NONE)) {
            return other(dialedParty);
        }
        LegPayer before = of(entry, depth + 1);
        boolean setsPrice = before.pricedAs == PhoneNumber.NONE
                && entry.part.isToServiceOrTollFree()
                && !entry.part.isPaidAsIncoming();
        return new LegPayer(
                before.line,
                before.isCaller && before.billed == PhoneNumber.NONE ? part.billed : before.billed,
                setsPrice ? entry.part.called : before.pricedAs,
                before.isCaller);
    }

    private static LegPayer other(long party) {
        return new LegPayer(party, PhoneNumber.NONE, PhoneNumber.NONE, false);
    }

    /** After a transfer, a record may still show the number that the caller first reached. */
    private static boolean repeatsAnsweredNumber(CallGroup.Member member) {
        return member.in != null
                && member.in.parts().stream()
                        .anyMatch(earlier -> earlier.startMillis < member.part.startMillis
                                && earlier.isAnswered()
                                && earlier.outParty != PhoneNumber.NONE
                                && earlier.called == member.part.called);
    }

    /** The telephone that the calling leg was last connected to or ringing, if that telephone has since left the call. */
    private static long partyThatLeft(CallGroup.Member member) {
        long startMillis = member.part.startMillis;
        long latestMillis = Long.MIN_VALUE;
        long found = PhoneNumber.NONE;
        for (Leg.Use use : member.in == null ? List.<Leg.Use>of() : member.in.uses) {
            Part earlier = use.part();
            Leg other = use.isOut() ? use.member().in : use.member().out;
            boolean isFailedAttempt = !earlier.isAnswered()
                    && earlier.called == member.part.called
                    && earlier.has(PartColumns.GOES_OUTSIDE);
            boolean hasLeft = other != null
                    && !isFailedAttempt
                    && earlier.startMillis < startMillis
                    && other.endMillis() <= startMillis + 2 * Leg.ROUNDING_MILLIS;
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
            return part.has(PartColumns.FORWARDED) ? part.calling : part.calledParty;
        }
        if (!part.isAnswered()) {
            // Of several telephones that ring together, only one has a record here: the others' look like duplicates.
            return part.calledParty != PhoneNumber.NONE
                    ? part.calledParty
                    : part.has(PartColumns.RANG_SEVERAL) ? UNCLEAR : part.outParty;
        }
        if (!part.has(BridgeRules.OUT_IS_HALF)) {
            return part.outParty != PhoneNumber.NONE ? part.outParty : part.calledParty;
        }
        return member.out.uses.stream()
                .filter(use -> use.isCalledHalf() && use.part().isAnswered() && use.part().outParty != PhoneNumber.NONE)
                .mapToLong(use -> use.part().outParty)
                .findFirst()
                .orElse(part.calledParty);
    }
}
