package tollbook.cdr.parse;

import java.util.Arrays;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Direction;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Bytes;
import tollbook.common.LongIntMap;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/**
 * Applies a source's {@link DialPlan} to a parsed block. It replaces extensions by their lines, drops the prefix for an
 * outside line, completes seven-digit numbers, applies account codes, and marks internal calls and access records. Not
 * thread-safe.
 */
final class DialPlanApplier {
    private static final byte[] NO_TEXT = new byte[Bytes.PADDING_BYTES];

    private final byte[] bytes;
    private final DialPlan dialPlan;
    private final boolean hasExtensions;
    private final byte[] prefix;
    private final LongIntMap extensionIndexes = new LongIntMap();
    private final long[] extensionLines;

    /** A PBX may write an extension's full line number as the caller, and the call is still from an extension. */
    private final long[] sortedExtensionLines;

    private final byte[][] trunkNames;
    private final RecordMapper mapper;

    /** Any ten-digit number in the home area code, or {@code PhoneNumber.NONE} if no home area code is set. */
    private final long homeAreaNumber;

    DialPlanApplier(byte[] bytes, ParseSettings parseSettings, RecordMapper mapper) {
        this.bytes = bytes;
        this.mapper = mapper;
        dialPlan = parseSettings.dialPlan();
        hasExtensions = parseSettings.format().has(SwitchFormat.Quirk.EXTENSIONS)
                || !dialPlan.extensions().isEmpty();
        prefix = Bytes.utf8(dialPlan.dialPrefix());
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

    void applyToNumbers(CallBlock block) {
        boolean anyRule = hasExtensions || prefix.length > 0 || homeAreaNumber != PhoneNumber.NONE;
        for (int row = 0; anyRule && row < block.rows; row++) {
            if (!PhoneNumber.isTenDigit(block.calling[row]) || !PhoneNumber.isTenDigit(block.called[row])) {
                completeNumbers(block, row);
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

    private void completeNumbers(CallBlock block, int row) {
        int extension = extensionIndexes.get(block.calling[row]);
        boolean fromExtension = extension != LongIntMap.ABSENT
                || block.calling[row] == PhoneNumber.NONE
                || Arrays.binarySearch(sortedExtensionLines, block.calling[row]) >= 0
                || PhoneNumber.isShortOrText(block.calling[row]);
        long calling = extension != LongIntMap.ABSENT
                ? extensionLines[extension]
                : PhoneNumber.withAreaCodeOf(homeAreaNumber, block.calling[row]);
        boolean toListedExtension = extensionIndexes.get(block.called[row]) != LongIntMap.ABSENT;
        long called = toListedExtension ? block.called[row] : withoutPrefix(row, block.called[row]);
        boolean toExtension =
                toListedExtension || (PhoneNumber.isShortOrText(called) && !PhoneNumber.isServiceCode(called));
        block.calling[row] = calling;
        block.called[row] = toListedExtension
                ? called
                : PhoneNumber.withAreaCodeOf(PhoneNumber.isTenDigit(calling) ? calling : homeAreaNumber, called);
        if (hasExtensions && toExtension) {
            block.attributes[row] |=
                    CallAttributes.TO_EXTENSION | (fromExtension ? CallAttributes.BETWEEN_EXTENSIONS : 0);
        }
    }

    /**
     * Drops the dial prefix only if a complete number follows. With the prefix 9, 911 and 914-555-0100 keep their 9.
     */
    private long withoutPrefix(int row, long called) {
        ColumnCells cells = mapper.cells(CallField.CALLED);
        int from = cells.trimmedStart(row);
        int rest = from + prefix.length;
        if (prefix.length == 0
                || PhoneNumber.isTenDigit(called)
                || rest >= cells.end(row)
                || !Arrays.equals(prefix, 0, prefix.length, bytes, from, rest)) {
            return called;
        }
        long number = NumberParser.parse(bytes, rest, cells.end(row));
        boolean isCompleteNumber =
                PhoneNumber.isTenDigit(PhoneNumber.withAreaCodeOf(PhoneNumber.SAMPLE_TEN_DIGIT, number))
                        || PhoneNumber.isServiceCode(number)
                        || PhoneNumber.isInternational(number);
        return isCompleteNumber ? number : called;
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
        block.attributes[row] = CallAttributes.withAccess(block.attributes[row], direction, rule.cic());
        if (rule.trunk().isEmpty()) {
            block.trunk.add(bytes, channel.trimmedStart(row), channel.trimmedEnd(row));
        } else {
            block.trunk.add(trunkNames[index], 0, trunkNames[index].length - Bytes.PADDING_BYTES);
        }
        return true;
    }
}
