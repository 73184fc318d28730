package tollbook.cdr.parse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongPredicate;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartRole;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Bytes;
import tollbook.common.LongIntMap;
import tollbook.common.phone.DialedForms;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/**
 * Applies a source's {@link DialPlan} to a parsed block. It has {@link NumberNormalizer} read the unusual numbers,
 * replaces extensions by their lines, completes seven-digit numbers, applies account codes, and marks internal calls and
 * access records. Not thread-safe.
 */
final class DialPlanApplier {
    private static final byte[] NO_TEXT = new byte[Bytes.PADDING_BYTES];

    private final byte[] bytes;
    private final DialPlan dialPlan;
    private final boolean hasExtensions;
    private final NumberNormalizer normalizer;
    private final int[] nonEmptyRows = new int[CallBlock.MAX_ROWS];
    private final LongIntMap extensionIndexes = new LongIntMap();
    private final long[] extensionLines;

    /** A PBX may write an extension's full line number as the caller, and the call is still from an extension. */
    private final long[] sortedExtensionLines;

    private final byte[][] trunkNames;
    private final RecordMapper mapper;
    private final LongPredicate isOwnLine;

    /** Any ten-digit number in the home area code, or {@code PhoneNumber.NONE} if no home area code is set. */
    private final long homeAreaNumber;

    DialPlanApplier(byte[] bytes, ParseSettings parseSettings, RecordMapper mapper) {
        this.bytes = bytes;
        this.mapper = mapper;
        dialPlan = parseSettings.dialPlan();
        isOwnLine = parseSettings.site().isOwnLine();
        hasExtensions = parseSettings.format().has(SwitchFormat.Quirk.EXTENSIONS)
                || !dialPlan.extensions().isEmpty();
        normalizer = new NumberNormalizer(dialPlan, number -> extensionIndexes.get(number) != LongIntMap.ABSENT);
        homeAreaNumber = dialPlan.homeAreaCode() * 10_000_000L;
        dialPlan.extensions().keySet().forEach(extension -> extensionIndexes.put(extension, extensionIndexes.size()));
        extensionLines = dialPlan.extensions().values().stream()
                .mapToLong(Long::longValue)
                .toArray();
        sortedExtensionLines = Arrays.stream(extensionLines).sorted().toArray();
        trunkNames = dialPlan.trunks().stream()
                .map(rule -> Bytes.paddedUtf8(rule.trunk()))
                .toArray(byte[][]::new);
    }

    /** The line of a listed extension, or {@code PhoneNumber.NONE}. */
    long lineOfExtension(long number) {
        int index = extensionIndexes.get(number);
        return index == LongIntMap.ABSENT ? PhoneNumber.NONE : extensionLines[index];
    }

    boolean isLineOfExtension(long number) {
        return Arrays.binarySearch(sortedExtensionLines, number) >= 0;
    }

    boolean hasTrunkRules() {
        return !dialPlan.trunks().isEmpty();
    }

    /** Takes the rows with a number that is not plainly ten digits, and adds any others that need reading again. */
    void applyToNumbers(CallBlock block, BitSet unusualRows) {
        addRowsToReadAgain(block.rows, unusualRows);
        for (int row = unusualRows.nextSetBit(0); row >= 0; row = unusualRows.nextSetBit(row + 1)) {
            normalizeNumbers(block, row);
        }
        ColumnCells billed = mapper.cells(CallField.BILLED);
        for (int i = 0, count = billed.listNonEmptyRows(block.rows, nonEmptyRows); i < count; i++) {
            int row = nonEmptyRows[i];
            if (!PhoneNumber.isTenDigit(block.billed[row]) || billed.end(row) - billed.start(row) > 10) {
                block.billed[row] =
                        load(CallField.BILLED, row, block.billed[row]).asWritten();
            }
        }
        ColumnCells codes = mapper.cells(CallField.ACCOUNT_CODE);
        for (int row = 0; codes.fieldIndex >= 0 && !dialPlan.accountCodes().isEmpty() && row < block.rows; row++) {
            chargeToAccountCode(block, row, codes);
        }
        for (int row = mapper.inboundRows.nextSetBit(0); row >= 0; row = mapper.inboundRows.nextSetBit(row + 1)) {
            block.attributes[row] |= CallAttributes.CALLED_PARTY_RECORD;
        }
    }

    /** Ten digits may still fit a rule, be international as routed, or hold a prefix: 9*705380100, 95380100.00. */
    private void addRowsToReadAgain(int rows, BitSet unusualRows) {
        if (!dialPlan.rewrites().isEmpty()) {
            unusualRows.set(0, rows);
            return;
        }
        ColumnCells routed = mapper.cells(CallField.ROUTED);
        for (int row = 0; routed.fieldIndex >= 0 && row < rows; row++) {
            if (!routed.isBlank(row) && !PhoneNumber.isTenDigit(parse(routed, row))) {
                unusualRows.set(row);
            }
        }
        ColumnCells called = mapper.cells(CallField.CALLED);
        for (int row = 0; called.fieldIndex >= 0 && !dialPlan.dialPrefixes().isEmpty() && row < rows; row++) {
            if (called.end(row) - called.start(row) > 10 && bytes[called.start(row)] != '+') {
                unusualRows.set(row);
            }
        }
        for (int row = 0; mapper.cells(CallField.DIALED).fieldIndex >= 0 && row < rows; row++) {
            if (differs(CallField.DIALED, CallField.CALLED, row)) {
                unusualRows.set(row);
            }
        }
    }

    /** Whether the record has the first field, and with another text than the second. */
    private boolean differs(CallField field, CallField other, int row) {
        ColumnCells a = mapper.cells(field);
        ColumnCells b = mapper.cells(other);
        return a.fieldIndex >= 0
                && b.fieldIndex >= 0
                && !a.isBlank(row)
                && !Arrays.equals(bytes, a.start(row), a.end(row), bytes, b.start(row), b.end(row));
    }

    private long parse(ColumnCells cells, int row) {
        return NumberParser.parse(bytes, cells.start(row), cells.end(row));
    }

    private NumberNormalizer load(CallField field, int row, long parsed) {
        ColumnCells cells = mapper.cells(field);
        return cells.fieldIndex < 0
                ? normalizer.load(bytes, 0, 0, parsed)
                : normalizer.load(bytes, cells.trimmedStart(row), cells.end(row), parsed);
    }

    private void normalizeNumbers(CallBlock block, int row) {
        boolean wereWhole = areWhole(block, row);
        ColumnCells routedCells = mapper.cells(CallField.ROUTED);
        long routed = routedCells.fieldIndex < 0
                ? PhoneNumber.NONE
                : load(CallField.ROUTED, row, parse(routedCells, row)).asWritten();
        boolean namesService = CallAttributes.service(block.attributes[row]) != CallService.DIRECT;
        long calling = load(CallField.CALLING, row, block.calling[row]).asCalling();
        long called = load(CallField.CALLED, row, block.called[row]).asCalled(calling, routed, namesService);
        long dialed = PhoneNumber.NONE;
        if (differs(CallField.DIALED, CallField.CALLED, row)) {
            boolean toListedExtension = normalizer.isToListedExtension();
            dialed = load(CallField.DIALED, row, parse(mapper.cells(CallField.DIALED), row))
                    .asCalled(calling, routed, namesService);
            if (PhoneNumber.isTollFree(dialed)
                    && isOwnLine.test(dialed)
                    && isForwardedByTelephone(row)
                    && DialedForms.isComplete(called)
                    && !toListedExtension
                    && !isOwnLine.test(called)
                    && !PhoneNumber.isEmergency(called)
                    && block.durationMillis[row] > 0) {
                // The toll-free call and the forward are both billable, and a record has one result.
                block.setOutcomeIfAbsent(row, Outcome.UNCLEAR_PARTS);
            }
            // The normalizer must be left with the number that is chosen.
            called = !normalizer.isToListedExtension() && standsAsDialed(row, dialed, called, toListedExtension)
                    ? dialed
                    : load(CallField.CALLED, row, block.called[row]).asCalled(calling, routed, namesService);
        }
        block.calling[row] = calling;
        block.called[row] = PhoneNumber.withAreaCodeOf(calling, called);
        if (normalizer.carrierCode() != CallAttributes.ABSENT) {
            block.attributes[row] = CallAttributes.withDialAround(block.attributes[row], normalizer.carrierCode());
        }
        if (normalizer.isInDoubt(called)) {
            block.attributes[row] |= CallAttributes.CALLED_IN_DOUBT;
        }
        if (!wereWhole || !areWhole(block, row)) {
            completeNumbers(block, row, called);
        }
        if (mapper.parts[row] == PartRole.START && dialed != called && dialed != PhoneNumber.NONE) {
            applyForward(block, row, dialed);
        }
    }

    private boolean isForwardedByTelephone(int row) {
        return differs(CallField.FORWARDED_BY, CallField.DIALED, row)
                && differs(CallField.FORWARDED_BY, CallField.CALLED, row);
    }

    /** Whether the call is to the number that was dialed, and not to what the switch made of it. */
    private boolean standsAsDialed(int row, long dialed, long called, boolean toListedExtension) {
        if (PhoneNumber.isEmergency(called)) {
            return false;
        }
        if (PhoneNumber.isEmergency(dialed) || DialedForms.mayBeEmergency(dialed)) {
            return true;
        }
        if (PhoneNumber.isTollFree(dialed)) {
            // If a telephone forwarded the call on, the called number is that of the forward.
            return isOwnLine.test(dialed) || !isForwardedByTelephone(row);
        }
        boolean isWhole = DialedForms.isComplete(called);
        if (PhoneNumber.isServiceCode(dialed)) {
            // A PBX may send 0 or 411 to a desk of its own.
            return !toListedExtension && (isWhole || !PhoneNumber.isShortOrText(called) || PhoneNumber.isText(called));
        }
        // A record of two connected legs shows who really answered.
        return DialedForms.isComplete(dialed)
                && !isWhole
                && !toListedExtension
                && !DialedForms.mayBeEmergency(called)
                && mapper.parts[row] != PartRole.BRIDGE;
    }

    /** A proxy shows a forward only as a call to one of our lines that it routed to another number. */
    private void applyForward(CallBlock block, int row, long dialed) {
        long calling = block.calling[row];
        long called = block.called[row];
        long line = lineOfExtension(dialed);
        if (line == PhoneNumber.NONE) {
            line = PhoneNumber.withAreaCodeOf(PhoneNumber.isTenDigit(calling) ? calling : homeAreaNumber, dialed);
        }
        boolean isOutside = PhoneNumber.isTenDigit(called) || PhoneNumber.isInternational(called);
        if (!isOutside || line == called || line == calling || !isOwnLine.test(line)) {
            return;
        }
        if (isOwnLine.test(calling)) {
            // The call to the forwarding line is billable too, and a record has one result.
            block.setOutcomeIfAbsent(row, Outcome.UNCLEAR_PARTS);
        } else {
            block.calling[row] = line;
        }
    }

    private static boolean areWhole(CallBlock block, int row) {
        return PhoneNumber.isTenDigit(block.calling[row]) && PhoneNumber.isTenDigit(block.called[row]);
    }

    /** Gives an extension its line and seven digits their area code, and marks a call to an extension. */
    private void completeNumbers(CallBlock block, int row, long called) {
        long line = lineOfExtension(block.calling[row]);
        boolean fromExtension = line != PhoneNumber.NONE
                || block.calling[row] == PhoneNumber.NONE
                || isLineOfExtension(block.calling[row])
                || normalizer.isFromShortNumber()
                || PhoneNumber.isShortOrText(block.calling[row]);
        long calling = line != PhoneNumber.NONE ? line : PhoneNumber.withAreaCodeOf(homeAreaNumber, block.calling[row]);
        boolean toListedExtension = normalizer.isToListedExtension();
        block.calling[row] = calling;
        block.called[row] = toListedExtension
                ? called
                : PhoneNumber.withAreaCodeOf(PhoneNumber.isTenDigit(calling) ? calling : homeAreaNumber, called);
        if (hasExtensions && (toListedExtension || looksLikeExtension(called, fromExtension))) {
            block.attributes[row] |=
                    CallAttributes.TO_EXTENSION | (fromExtension ? CallAttributes.BETWEEN_EXTENSIONS : 0);
        }
    }

    /** 9911 may be an emergency call from a PBX whose dial prefix was not given, so it is left for suspense. */
    private boolean looksLikeExtension(long called, boolean fromExtension) {
        return PhoneNumber.isText(called)
                ? normalizer.isName()
                : PhoneNumber.isShortOrText(called)
                        && !PhoneNumber.isServiceCode(called)
                        && !(fromExtension && DialedForms.mayBeEmergency(called));
    }

    /**
     * Makes the account code's line pay, unless the record already names a billed number. Ignores the code on an
     * incoming call (one to an extension or to that line itself): there the code names the trunk, not the payer.
     */
    void chargeToAccountCode(CallBlock block, int row, ColumnCells codes) {
        Long line = codes.isBlank(row)
                ? null
                : dialPlan.accountCodes()
                        .get(Bytes.decodeUtf8OrWindows1252(bytes, codes.trimmedStart(row), codes.trimmedEnd(row)));
        if (line != null
                && (block.attributes[row] & CallAttributes.TO_EXTENSION) == 0
                && block.called[row] != line
                && block.billed[row] == PhoneNumber.NONE) {
            boolean hasOwnNumber = PhoneNumber.isTenDigit(block.calling[row]);
            block.calling[row] = hasOwnNumber ? block.calling[row] : line;
            block.called[row] = PhoneNumber.withAreaCodeOf(block.calling[row], block.called[row]);
            block.billed[row] = block.calling[row] == line ? PhoneNumber.NONE : line;
        }
    }

    /**
     * Fills the block's trunk column, and gives a carrier and a direction to each record that a trunk rule matches. A
     * rule is tried on the incoming channel, then on the outgoing channel, and then on the record's own trunk field.
     */
    void applyToTrunks(CallBlock block) {
        ColumnCells trunkCells = mapper.cells(CallField.TRUNK);
        for (int row = 0; row < block.rows; row++) {
            boolean matched = false;
            for (int rule = 0; rule < trunkNames.length && !matched; rule++) {
                Direction direction = dialPlan.trunks().get(rule).direction();
                Direction recordedDirection = CallAttributes.direction(block.attributes[row]);
                matched = (direction != Direction.ORIGINATING
                                && applyTrunkRule(
                                        block, row, rule, mapper.cells(CallField.IN_CHANNEL), Direction.TERMINATING))
                        || (direction != Direction.TERMINATING
                                && applyTrunkRule(
                                        block, row, rule, mapper.cells(CallField.OUT_CHANNEL), Direction.ORIGINATING))
                        || ((recordedDirection == Direction.NONE
                                        ? direction != Direction.NONE
                                        : direction == Direction.NONE || direction == recordedDirection)
                                && applyTrunkRule(
                                        block,
                                        row,
                                        rule,
                                        trunkCells,
                                        recordedDirection == Direction.NONE ? direction : recordedDirection));
            }
            if (!matched && trunkCells.fieldIndex >= 0) {
                block.trunk.add(bytes, trunkCells.trimmedStart(row), trunkCells.trimmedEnd(row));
            } else if (!matched) {
                block.trunk.add(NO_TEXT, 0, 0);
            }
        }
    }

    /** Applies a rule and returns true if its pattern matches the channel; otherwise changes nothing. */
    private boolean applyTrunkRule(CallBlock block, int row, int index, ColumnCells channel, Direction direction) {
        DialPlan.TrunkRule rule = dialPlan.trunks().get(index);
        if (channel.fieldIndex < 0
                || channel.isBlank(row)
                || !rule.channel().matches(bytes, channel.trimmedStart(row), channel.trimmedEnd(row))) {
            return false;
        }
        block.attributes[row] = CallAttributes.withAccess(block.attributes[row], direction, rule.carrier());
        if (rule.trunk().isEmpty()) {
            block.trunk.add(bytes, channel.trimmedStart(row), channel.trimmedEnd(row));
        } else {
            block.trunk.add(trunkNames[index], 0, trunkNames[index].length - Bytes.PADDING_BYTES);
        }
        return true;
    }
}
