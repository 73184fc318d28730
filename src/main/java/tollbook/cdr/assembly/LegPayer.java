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

    /** How long after a blind transfer the transferring telephone may stay on its leg. */
    private static final long MAX_HANG_UP_MILLIS = 5000;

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
        long party = part.has(PartColumns.FORWARDED) ? PhoneNumber.NONE : partyThatLeft(member);
        if (party != PhoneNumber.NONE && (party != part.calling || entry != null)) {
            return other(party);
        }
        if (part.has(PartColumns.FORWARDED) || entry == null) {
            return new LegPayer(part.calling, part.billed, PhoneNumber.NONE, !part.has(PartColumns.FORWARDED));
        }
        if (depth == MAX_PATH_DEPTH) {
            return other(UNCLEAR);
        }
        long dialedParty = entry.part.calledParty;
        // An emergency call is the caller's, whatever short code led to it.
        boolean isForward = dialedParty != PhoneNumber.NONE
                && dialedParty != part.called
                && !PhoneNumber.isServiceCode(part.called);
        boolean isStale = repeatsAnsweredNumber(entry);
        if (isForward && !isStale) {
            return other(dialedParty);
        }
        LegPayer before = of(entry, depth + 1);
        boolean setsPrice = !isStale
                && before.pricedAs == PhoneNumber.NONE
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
        Part latest = null;
        for (Part earlier : member.in == null ? List.<Part>of() : member.in.parts()) {
            boolean isSameSide = earlier.inKey == member.part.inKey && !earlier.has(PartColumns.IN_IS_CALLING_HALF);
            if (isSameSide
                    && earlier.startMillis < member.part.startMillis
                    && earlier.isAnswered()
                    && earlier.outKey != 0) {
                latest = earlier;
            }
        }
        return latest != null && latest.called == member.part.called && latest.outKey != member.part.outKey;
    }

    /** The telephone that the calling leg was last connected to or ringing, if that telephone has since left the call. */
    static long partyThatLeft(CallGroup.Member member) {

        long latestMillis = Long.MIN_VALUE;
        long found = PhoneNumber.NONE;
        for (Leg.Use use : member.in == null ? List.<Leg.Use>of() : member.in.uses) {
            Part earlier = use.part();
            if (hasLeft(use, member.part) && earlier.endMillis() >= latestMillis) {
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

    /** Whether the other leg of an earlier record was gone by the time that {@code next} was connected. */
    private static boolean hasLeft(Leg.Use use, Part next) {
        Part earlier = use.part();
        Leg other = use.isOut() ? use.member().in : use.member().out;
        boolean isSameHalf = use.isCalledHalf() == next.has(PartColumns.IN_IS_CALLED_HALF);
        boolean isFailedAttempt =
                !earlier.isAnswered() && earlier.called == next.called && earlier.has(PartColumns.GOES_OUTSIDE);
        // A busy telephone forwards within the same second.
        boolean isBefore = earlier.startMillis < next.startMillis
                || (earlier.startMillis == next.startMillis
                        && earlier != next
                        && !earlier.isAnswered()
                        && earlier.called != next.called
                        && !earlier.has(PartColumns.RANG_SEVERAL | PartColumns.GOES_OUTSIDE));
        return other != null
                && isSameHalf
                && isBefore
                && !isFailedAttempt
                && other.endMillis()
                        <= Math.max(
                                next.startMillis + 2 * Leg.ROUNDING_MILLIS,
                                Math.min(next.answerMillis, next.startMillis + MAX_HANG_UP_MILLIS));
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
