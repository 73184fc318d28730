package tollbook.cdr;

import java.util.Arrays;
import tollbook.call.CallBlock;
import tollbook.call.Direction;
import tollbook.call.Traits;
import tollbook.format.Dialing;
import tollbook.format.Field;
import tollbook.format.Format;
import tollbook.numbering.NumberParser;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Bytes;
import tollbook.support.LongIntMap;

/** Applies a source's {@link Dialing} to a parsed block, and marks its extensions. For one thread. */
final class Dialer {
    private static final byte[] NO_TEXT = new byte[Bytes.SLACK];

    private final byte[] bytes;
    private final Dialing dialing;
    private final boolean hasExtensions;
    private final byte[] prefix;
    private final LongIntMap extensionIndexes = new LongIntMap();
    private final long[] extensionLines;

    /** A PBX may show an extension by its line's number. */
    private final long[] sortedLines;

    private final byte[][] trunkNames;
    private final RecordMapper mapper;

    /** A ten-digit number in the home area code, or none. */
    private final long home;

    Dialer(byte[] bytes, Reading reading, RecordMapper mapper) {
        this.bytes = bytes;
        this.mapper = mapper;
        dialing = reading.dialing();
        hasExtensions = reading.format().has(Format.Habit.EXTENSIONS)
                || !dialing.extensions().isEmpty();
        prefix = Bytes.utf8(dialing.dialPrefix());
        home = dialing.homeAreaCode() * 10_000_000L;
        dialing.extensions().keySet().forEach(extension -> extensionIndexes.put(extension, extensionIndexes.size()));
        extensionLines = dialing.extensions().values().stream()
                .mapToLong(Long::longValue)
                .toArray();
        sortedLines = Arrays.stream(extensionLines).sorted().toArray();
        trunkNames = dialing.trunks().stream()
                .map(rule -> Bytes.withSlack(rule.trunk()))
                .toArray(byte[][]::new);
    }

    boolean setsTrunks() {
        return !dialing.trunks().isEmpty();
    }

    void applyToNumbers(CallBlock block) {
        boolean anyRule = hasExtensions || prefix.length > 0 || home != PhoneNumber.NONE;
        for (int row = 0; anyRule && row < block.rows; row++) {
            if (!PhoneNumber.isTenDigit(block.calling[row]) || !PhoneNumber.isTenDigit(block.called[row])) {
                completeNumbers(block, row);
            }
        }
        Cells codes = mapper.cells(Field.ACCOUNT_CODE);
        for (int row = 0; codes.field >= 0 && !dialing.accountCodes().isEmpty() && row < block.rows; row++) {
            chargeToAccountCode(block, row, codes);
        }
        for (int row = mapper.inbound.nextSetBit(0); row >= 0; row = mapper.inbound.nextSetBit(row + 1)) {
            block.traits[row] |= Traits.CALLED_SIDE;
        }
    }

    private void completeNumbers(CallBlock block, int row) {
        int extension = extensionIndexes.get(block.calling[row]);
        boolean fromExtension = extension != LongIntMap.ABSENT
                || block.calling[row] == PhoneNumber.NONE
                || Arrays.binarySearch(sortedLines, block.calling[row]) >= 0
                || PhoneNumber.isShortOrText(block.calling[row]);
        long calling = extension != LongIntMap.ABSENT
                ? extensionLines[extension]
                : PhoneNumber.withAreaCodeOf(home, block.calling[row]);
        boolean toListed = extensionIndexes.get(block.called[row]) != LongIntMap.ABSENT;
        long called = toListed ? block.called[row] : withoutPrefix(row, block.called[row]);
        boolean toExtension = toListed || (PhoneNumber.isShortOrText(called) && !PhoneNumber.isServiceCode(called));
        block.calling[row] = calling;
        block.called[row] = toListed
                ? called
                : PhoneNumber.withAreaCodeOf(PhoneNumber.isTenDigit(calling) ? calling : home, called);
        if (hasExtensions && toExtension) {
            block.traits[row] |= Traits.TO_EXTENSION | (fromExtension ? Traits.BETWEEN_EXTENSIONS : 0);
        }
    }

    /** The prefix is dropped only if a whole number follows, so that 911 and 914-555-0100 keep their 9. */
    private long withoutPrefix(int row, long called) {
        Cells cells = mapper.cells(Field.CALLED);
        int from = cells.trimmedStart(row);
        int rest = from + prefix.length;
        if (prefix.length == 0
                || PhoneNumber.isTenDigit(called)
                || rest >= cells.end(row)
                || !Arrays.equals(prefix, 0, prefix.length, bytes, from, rest)) {
            return called;
        }
        long number = NumberParser.parse(bytes, rest, cells.end(row));
        boolean whole = PhoneNumber.isTenDigit(PhoneNumber.withAreaCodeOf(PhoneNumber.ANY_TEN_DIGIT, number))
                || PhoneNumber.isServiceCode(number)
                || PhoneNumber.isInternational(number);
        return whole ? number : called;
    }

    /** A code on a call that comes in to an extension only says whose trunk it came by. */
    private void chargeToAccountCode(CallBlock block, int row, Cells codes) {
        Long line = codes.isBlank(row)
                ? null
                : dialing.accountCodes().get(Bytes.foreignText(bytes, codes.trimmedStart(row), codes.trimmedEnd(row)));
        if (line != null
                && (block.traits[row] & Traits.TO_EXTENSION) == 0
                && block.called[row] != line
                && block.billed[row] == PhoneNumber.NONE) {
            boolean hasOwnNumber = PhoneNumber.isTenDigit(block.calling[row]);
            block.calling[row] = hasOwnNumber ? block.calling[row] : line;
            block.called[row] = PhoneNumber.withAreaCodeOf(block.calling[row], block.called[row]);
            block.billed[row] = block.calling[row] == line ? PhoneNumber.NONE : line;
        }
    }

    /** Fills the block's trunks, and gives a carrier and a direction to each record that a rule fits. */
    void applyToTrunks(CallBlock block) {
        Cells own = mapper.cells(Field.TRUNK);
        for (int row = 0; row < block.rows; row++) {
            boolean found = false;
            for (int rule = 0; rule < trunkNames.length && !found; rule++) {
                Direction direction = dialing.trunks().get(rule).direction();
                Direction written = Traits.direction(block.traits[row]);
                found = (direction != Direction.ORIGINATING
                                && apply(block, row, rule, mapper.cells(Field.IN_CHANNEL), Direction.TERMINATING))
                        || (direction != Direction.TERMINATING
                                && apply(block, row, rule, mapper.cells(Field.OUT_CHANNEL), Direction.ORIGINATING))
                        || ((written == Direction.NONE
                                        ? direction != Direction.NONE
                                        : direction == Direction.NONE || direction == written)
                                && apply(block, row, rule, own, written == Direction.NONE ? direction : written));
            }
            if (!found && own.field >= 0) {
                block.trunk.add(bytes, own.trimmedStart(row), own.trimmedEnd(row));
            } else if (!found) {
                block.trunk.add(NO_TEXT, 0, 0);
            }
        }
    }

    private boolean apply(CallBlock block, int row, int index, Cells channel, Direction direction) {
        Dialing.TrunkRule rule = dialing.trunks().get(index);
        if (channel.field < 0
                || channel.isBlank(row)
                || !rule.channel().matches(bytes, channel.trimmedStart(row), channel.trimmedEnd(row))) {
            return false;
        }
        block.traits[row] = Traits.withAccess(block.traits[row], direction, rule.cic());
        if (rule.trunk().isEmpty()) {
            block.trunk.add(bytes, channel.trimmedStart(row), channel.trimmedEnd(row));
        } else {
            block.trunk.add(trunkNames[index], 0, trunkNames[index].length - Bytes.SLACK);
        }
        return true;
    }
}
