package tollbook.cdr.parse;

import java.util.function.LongPredicate;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Bytes;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/**
 * Reads the two legs of a record, and applies what the record alone shows of who pays: the extension behind a shared
 * caller id, a forward, or a call that never left the switch. Not thread-safe.
 */
final class LegParser {
    private static final long EXTENSION_FLAGS = CallAttributes.TO_EXTENSION | CallAttributes.BETWEEN_EXTENSIONS;

    private static final int MAX_EXTENSION_DIGITS = 6;

    private final byte[] bytes;
    private final DialPlanApplier dialPlan;
    private final StoredNumbers numbers;
    private final LongPredicate isOwnLine;
    private final boolean hasChannels;
    private final boolean listsExtensions;
    private final ChannelName in;
    private final ChannelName out;
    private final ColumnCells inLeg;
    private final ColumnCells outLeg;
    private final ColumnCells dialString;
    private final ColumnCells forwardedBy;
    private final ColumnCells accountCode;
    private final ColumnCells callingCells;
    private final ColumnCells calledCells;
    private final DialString branches;

    /** Any ten-digit number in the area code that completes the current record's seven-digit numbers. */
    private long homeNumber;

    LegParser(byte[] bytes, ParseSettings settings, RecordMapper mapper, DialPlanApplier dialPlan) {
        this.bytes = bytes;
        this.dialPlan = dialPlan;
        SwitchFormat format = settings.format();
        numbers = new StoredNumbers(settings.dialPlan());
        isOwnLine = settings.site().isOwnLine();
        hasChannels = format.channelNaming() != null;
        listsExtensions = !settings.dialPlan().extensions().isEmpty();
        // A leg's own id is unique in the world. Every switch counts its bridged legs from 1.
        String scope = format.kinds().stream().anyMatch(kind -> kind.part() == PartRole.BRIDGE)
                ? settings.site().sourceName()
                : "";
        long seed = ChannelName.hash(Bytes.paddedUtf8(scope), 0, Bytes.utf8(scope).length, 0);
        in = new ChannelName(bytes, format.channelNaming(), seed);
        out = new ChannelName(bytes, format.channelNaming(), seed);
        inLeg = mapper.cells(hasChannels && !format.maps(CallField.IN_LEG) ? CallField.IN_CHANNEL : CallField.IN_LEG);
        outLeg = mapper.cells(
                hasChannels && !format.maps(CallField.OUT_LEG) ? CallField.OUT_CHANNEL : CallField.OUT_LEG);
        dialString = mapper.cells(CallField.DIAL_STRING);
        forwardedBy = mapper.cells(CallField.FORWARDED_BY);
        accountCode = mapper.cells(CallField.ACCOUNT_CODE);
        callingCells = mapper.cells(CallField.CALLING);
        calledCells = mapper.cells(CallField.CALLED);
        branches = new DialString(bytes, out, this::complete);
    }

    /** Fills the row's keys and parties, and returns its flags. */
    int parse(CallBlock block, int row, PartRole role) {
        in.load(inLeg, row);
        out.load(outLeg, row);
        PartColumns parts = block.parts;
        parts.inKey[row] = in.key;
        parts.outKey[row] = out.key;
        useLineOfChannel(block, row);
        int flags = channelFlags() | readNumberFlags(block, row);
        long called = block.called[row];
        // Seven digits that are dialed for a call to one of our lines are in that line's area.
        homeNumber = PhoneNumber.isTenDigit(called)
                ? called
                : lineOf(called) != PhoneNumber.NONE ? lineOf(called) : block.calling[row];
        long dialed = dialedNumber(row, called);
        boolean goesToDialed = dialed == called && !out.isHalf();
        parts.inParty[row] = inParty(block.calling[row]);
        // Most records are of this kind, and are spared the look-up of the called number among the lines.
        parts.calledParty[row] =
                !goesToDialed ? calledParty(block, row) : out.device == called ? called : PhoneNumber.NONE;
        parts.outParty[row] = outParty(parts.calledParty[row], dialed);
        boolean forwarded = applyForwardedBy(block, row, flags) || applyDialedForward(block, row, dialed);
        boolean goesOutside = forwarded || leadsOutside(block, row, goesToDialed);
        if (role == PartRole.BRIDGE && hasChannels && block.durationMillis[row] > 0) {
            keepInsideOrHold(block, row, goesOutside);
        }
        boolean hasOutsideLeg = goesOutside && !out.isHalf() && (out.key != 0 || role != PartRole.BRIDGE);
        return flags
                | (forwarded ? PartColumns.FORWARDED : 0)
                | (hasOutsideLeg ? PartColumns.GOES_OUTSIDE : 0)
                | (branches.hasBranches ? PartColumns.RANG_SEVERAL : 0);
    }

    /** The flags that depend on how the two numbers were written. */
    private int readNumberFlags(CallBlock block, int row) {
        int flags = 0;
        if (calledCells.end(row) - calledCells.start(row) < 10) {
            long written = NumberParser.parse(bytes, calledCells.start(row), calledCells.end(row));
            long number = numbers.called(written);
            flags |= PhoneNumber.withAreaCodeOf(PhoneNumber.SAMPLE_TEN_DIGIT, number) != number
                    ? PartColumns.LACKS_AREA_CODE
                    : 0;
            if (written == out.device
                    && !out.isHalf()
                    && isShortNumber(written)
                    && PhoneNumber.is411(block.called[row])) {
                // 1411 is a telephone here, although the source does not list it.
                block.called[row] = written;
                block.attributes[row] |=
                        inParty(block.calling[row]) == PhoneNumber.NONE ? CallAttributes.TO_EXTENSION : EXTENSION_FLAGS;
            }
        }
        long called = block.called[row];
        int callingBytes = callingCells.fieldIndex < 0 ? 0 : callingCells.end(row) - callingCells.start(row);
        return flags
                | (callingBytes > 0 && callingBytes <= MAX_EXTENSION_DIGITS ? PartColumns.FROM_EXTENSION : 0)
                | (PhoneNumber.isTollFree(called) && isOwnLine.test(called) ? PartColumns.TO_OWN_TOLL_FREE : 0)
                | (lineOf(called) != PhoneNumber.NONE || dialPlan.isLineOfExtension(called)
                        ? PartColumns.TO_LISTED_EXTENSION
                        : 0);
    }

    /** A switch may show one caller id for all its telephones. The channel says which of them called. */
    private void useLineOfChannel(CallBlock block, int row) {
        long line = in.isHalf() ? PhoneNumber.NONE : lineOf(in.device);
        if (line != PhoneNumber.NONE && line != block.calling[row] && !isTerminatingAccess(block, row)) {
            block.calling[row] = line;
            block.attributes[row] |= isToExtension(block, row) ? EXTENSION_FLAGS : 0;
            if (accountCode.fieldIndex >= 0) {
                dialPlan.chargeToAccountCode(block, row, accountCode);
            }
        }
    }

    private long dialedNumber(int row, long called) {
        branches.hasBranches = false;
        return dialString.fieldIndex < 0 || out.key == 0
                ? PhoneNumber.NONE
                : branches.outsideNumber(dialString.start(row), dialString.end(row), called);
    }

    private long complete(long number) {
        return PhoneNumber.isTenDigit(number) ? number : PhoneNumber.withAreaCodeOf(homeNumber, numbers.called(number));
    }

    private long inParty(long calling) {
        boolean isInside = (in.device == calling && calling != PhoneNumber.NONE)
                || dialPlan.isLineOfExtension(calling)
                || isShortNumber(calling);
        return isInside ? calling : PhoneNumber.NONE;
    }

    private long calledParty(CallBlock block, int row) {
        long called = block.called[row];
        return PhoneNumber.isTollFree(called) || PhoneNumber.isServiceCode(called) ? PhoneNumber.NONE : partyOf(called);
    }

    /** The line of an extension, or an extension that is not listed, or one of our lines, or else no number. */
    private long partyOf(long number) {
        long line = lineOf(number);
        if (line != PhoneNumber.NONE) {
            return line;
        }
        return isShortNumber(number) || dialPlan.isLineOfExtension(number) || isOwnLine.test(number)
                ? number
                : PhoneNumber.NONE;
    }

    private long outParty(long calledParty, long dialed) {
        if (!hasChannels) {
            return PhoneNumber.isTenDigit(calledParty) && !dialPlan.isLineOfExtension(calledParty)
                    ? PhoneNumber.NONE
                    : calledParty;
        }
        if (out.isHalf()) {
            return PhoneNumber.NONE;
        }
        long line = lineOf(out.device);
        // A trunk may be named by digits too, but is dialed with an outside number.
        return line == PhoneNumber.NONE
                        && isShortNumber(out.device)
                        && (dialed == PhoneNumber.NONE || out.device == calledParty)
                        && calledParty != PhoneNumber.NONE
                ? out.device
                : line;
    }

    private boolean applyForwardedBy(CallBlock block, int row, int flags) {
        if (forwardedBy.fieldIndex < 0 || isToExtension(block, row) || (flags & PartColumns.TO_OWN_TOLL_FREE) != 0) {
            return false;
        }
        long number = complete(NumberParser.parse(bytes, forwardedBy.trimmedStart(row), forwardedBy.trimmedEnd(row)));
        long party = number == block.called[row] || PhoneNumber.isTollFree(number) ? PhoneNumber.NONE : partyOf(number);
        if (party == PhoneNumber.NONE || party == block.called[row]) {
            return false;
        }
        boolean lacksAreaCode = (flags & PartColumns.LACKS_AREA_CODE) != 0;
        forward(block, row, party, lacksAreaCode ? PhoneNumber.withoutAreaCode(block.called[row]) : block.called[row]);
        return true;
    }

    /** One of our numbers was called, and the switch dialed another on a trunk. */
    private boolean applyDialedForward(CallBlock block, int row, long dialed) {
        long party = block.parts.calledParty[row];
        // The record may have a step of the dial plan, such as s, or a short code for 911, in place of the number.
        boolean isRenamed = (party == PhoneNumber.NONE && PhoneNumber.isText(block.called[row]))
                || (isShortNumber(party)
                        && dialed > 0
                        && PhoneNumber.isServiceCode(dialed)
                        && block.parts.inParty[row] != PhoneNumber.NONE);
        if (dialed == PhoneNumber.NONE
                || dialed == party
                || dialed == complete(out.device)
                || out.isHalf()
                || block.parts.outParty[row] != PhoneNumber.NONE
                || (party == PhoneNumber.NONE && !isRenamed)) {
            return false;
        }
        if (isRenamed) {

            block.called[row] = dialed == DialString.UNCLEAR ? block.called[row] : dialed;
            block.attributes[row] &= ~EXTENSION_FLAGS;
        } else {
            forward(block, row, party, dialed == DialString.UNCLEAR ? block.called[row] : dialed);
        }
        if (dialed == DialString.UNCLEAR) {
            hold(block, row, Outcome.UNCLEAR_PARTS);
        }
        return !isRenamed;
    }

    private void forward(CallBlock block, int row, long party, long target) {
        // A record has one result, but here the call to the forwarding line is billed too.
        boolean holdsTwoCalls = isTerminatingAccess(block, row)
                || (!listsExtensions && isOwnLine.test(block.calling[row]) && block.calling[row] != party);
        if (holdsTwoCalls) {
            hold(block, row, Outcome.UNCLEAR_PARTS);
            return;
        }
        block.calling[row] = party;
        block.billed[row] = PhoneNumber.NONE;
        block.called[row] = PhoneNumber.withAreaCodeOf(party, target);
        block.attributes[row] &= ~EXTENSION_FLAGS;
    }

    private boolean leadsOutside(CallBlock block, int row, boolean goesToDialed) {
        long called = block.called[row];
        if (isToExtension(block, row) || block.parts.outParty[row] != PhoneNumber.NONE) {
            return false;
        }
        return goesToDialed
                || out.device == called
                || (block.parts.calledParty[row] == PhoneNumber.NONE && !isOwnLine.test(called));
    }

    private void keepInsideOrHold(CallBlock block, int row, boolean goesOutside) {
        long called = block.called[row];
        boolean isFromInside = block.parts.inParty[row] != PhoneNumber.NONE;
        if (out.key == 0 || block.parts.outParty[row] != PhoneNumber.NONE) {
            // The switch itself answered, or one of its own telephones did.
            boolean isOutsideNumber = out.key == 0 ? goesOutside : !PhoneNumber.isTenDigit(called);
            boolean isFree = PhoneNumber.isServiceCode(called) && !PhoneNumber.is411(called);
            if (isOutsideNumber && !isFree && (isFromInside || isOwnLine.test(block.calling[row]))) {
                block.attributes[row] |= EXTENSION_FLAGS;
            }
        } else if (out.isHalf()
                ? goesOutside || PhoneNumber.isWhole(complete(out.device))
                : in.isCalledHalf && goesOutside) {
            hold(block, row, Outcome.AWAITING_PART);
        }
    }

    private static void hold(CallBlock block, int row, Outcome outcome) {
        if (block.durationMillis[row] > 0) {
            block.setOutcomeIfAbsent(row, outcome);
        }
    }

    private int channelFlags() {
        return (hasChannels ? PartColumns.HAS_CHANNELS : 0)
                | (in.isUnique ? PartColumns.IN_IS_UNIQUE : 0)
                | (out.isUnique ? PartColumns.OUT_IS_UNIQUE : 0)
                | (in.isCallingHalf ? PartColumns.IN_IS_CALLING_HALF : 0)
                | (in.isCalledHalf ? PartColumns.IN_IS_CALLED_HALF : 0)
                | (out.isCallingHalf ? PartColumns.OUT_IS_CALLING_HALF : 0)
                | (out.isCalledHalf ? PartColumns.OUT_IS_CALLED_HALF : 0);
    }

    private long lineOf(long extension) {
        return extension == PhoneNumber.NONE || !listsExtensions
                ? PhoneNumber.NONE
                : dialPlan.lineOfExtension(extension);
    }

    private static boolean isShortNumber(long number) {
        return PhoneNumber.isShortOrText(number) && !PhoneNumber.isText(number) && !PhoneNumber.isServiceCode(number);
    }

    private static boolean isToExtension(CallBlock block, int row) {
        return (block.attributes[row] & CallAttributes.TO_EXTENSION) != 0;
    }

    private static boolean isTerminatingAccess(CallBlock block, int row) {
        return CallAttributes.direction(block.attributes[row]) == Direction.TERMINATING;
    }
}
