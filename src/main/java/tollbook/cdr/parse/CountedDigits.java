package tollbook.cdr.parse;

import tollbook.cdr.call.CallBlock;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/**
 * Reads a BAF called number whose ten digits have a count before them: 30000000911 is the three digits 911.
 *
 * <p>The decoder leaves the count in, and it is dropped only after the fingerprints are taken. Stored calls have
 * fingerprints that include it, and must still be recognized.
 */
final class CountedDigits {
    private static final int NUMBER_DIGITS = 10;

    private CountedDigits() {}

    static void dropCounts(ColumnCells called, CallBlock block) {
        for (int row = 0; called.fieldIndex >= 0 && row < block.rows; row++) {
            int from = called.start(row);
            int to = called.end(row);
            int countDigits = to - from - NUMBER_DIGITS;
            // An international number is written with 011, and has no count.
            if ((countDigits == 1 || countDigits == 2) && called.bytes[from] != '0') {
                long count = NumericText.parseDigits(called.bytes, from, from + countDigits);
                if (count > 0 && count <= NUMBER_DIGITS && areZeros(called.bytes, from + countDigits, to - count)) {
                    called.startAt(row, to - (int) count);
                    block.called[row] = PhoneNumber.withAreaCodeOf(
                            block.calling[row], NumberParser.parse(called.bytes, called.start(row), to));
                }
            }
        }
    }

    private static boolean areZeros(byte[] bytes, int from, long to) {
        int at = from;
        while (at < to && bytes[at] == '0') {
            at++;
        }
        return at == to;
    }
}
