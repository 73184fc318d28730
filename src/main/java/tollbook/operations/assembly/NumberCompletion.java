package tollbook.operations.assembly;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.assembly.AssembledRecord;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.parse.StoredNumbers;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.CdrSource;
import tollbook.store.history.StoredBlock;

/**
 * An assembled record is never parsed again. So here it gets any extension or dial prefix that its source has gained
 * since. Once it is rated, it keeps those numbers as any other call does, unless assembly gives it others.
 *
 * <p>To tell the two cases apart, a row keeps a mark of the numbers from which its own were completed. The mark is the
 * upper half of {@code PartColumns.callIdHash}, whose hash needs only the lower half.
 */
final class NumberCompletion {
    private static final long HASH_BITS = 0xFFFF_FFFFL;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final StoredNumbers numbers;

    NumberCompletion(@Nullable CdrSource source) {
        numbers = new StoredNumbers(source == null ? DialPlan.NONE : source.dialPlan());
    }

    /** The record with the numbers that a stored row is to have. */
    AssembledRecord complete(AssembledRecord record, StoredBlock block, int row) {
        if (isComplete(record)) {
            return record;
        }
        CallBlock calls = block.calls();
        if (block.ratedAs(row) == Outcome.RATED && (calls.parts.callIdHash[row] & ~HASH_BITS) == markOf(record)) {
            return record.between(calls.calling[row], calls.called[row], record.attributes());
        }
        long calling = numbers.lineOf(record.calling());
        return record.between(
                calling, PhoneNumber.withAreaCodeOf(calling, numbers.called(record.called())), record.attributes());
    }

    /** @param record as assembly gave it, before it was completed */
    static void mark(AssembledRecord record, CallBlock calls, int row) {
        long[] column = calls.parts.callIdHash;
        column[row] = (column[row] & HASH_BITS) | (isComplete(record) ? 0 : markOf(record));
    }

    private static boolean isComplete(AssembledRecord record) {
        return !record.isChanged()
                || (PhoneNumber.isTenDigit(record.calling()) && PhoneNumber.isTenDigit(record.called()));
    }

    /** Never 0. Marks are stored, so the algorithm may never change. */
    private static long markOf(AssembledRecord record) {
        long hash = (Long.rotateLeft(record.calling() * MULTIPLIER, Integer.SIZE) + record.called()) * MULTIPLIER;
        return (hash & ~HASH_BITS) | 1L << Integer.SIZE;
    }
}
