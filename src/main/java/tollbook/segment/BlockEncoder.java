package tollbook.segment;

import java.util.Arrays;
import java.util.function.Predicate;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.cdr.InputSpan;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.numbering.PhoneNumber;
import tollbook.support.ByteSink;
import tollbook.support.Bytes;

/** Packs rated blocks while they are still in the cache. For one thread. */
public final class BlockEncoder {
    private static final long KEEPS_ORIGINAL = outcomeMask(Outcome::keepsOriginal);
    private static final long HAS_NO_KEY = outcomeMask(outcome -> !outcome.isCall());

    private final long[] scratch;
    private final int[] originalRows;
    private final int[] counts = new int[Outcome.ALL.size()];

    public BlockEncoder(int capacity) {
        scratch = new long[capacity];
        originalRows = new int[capacity];
    }

    public void encode(CallBlock calls, RatedBlock rated, InputSpan span, EncodedBlock into) {
        into.span = span;
        into.rows = calls.rows;
        into.extent.clear();
        int originals = index(calls, rated, into);
        notePeriods(rated, calls.rows, into.extent);
        System.arraycopy(calls.fingerprints, 0, into.fingerprints, 0, 2 * calls.rows);

        ByteSink out = into.bytes;
        out.clear();
        BlockCodec.writeRecords(out, calls, rated, scratch);
        BlockCodec.writeOriginals(out, calls, originalRows, originals);
        into.recordsLength = out.size();
        BlockCodec.writeCharges(out, rated);
        into.recordsChecksum = Bytes.checksum(out.array(), 0, into.recordsLength);
        into.chargesChecksum = Bytes.checksum(out.array(), into.recordsLength, out.size());
    }

    /** Notes each row's bucket and outcome, and returns how many rows need their original text kept. */
    private int index(CallBlock calls, RatedBlock rated, EncodedBlock into) {
        Arrays.fill(counts, 0);
        int originals = 0;
        for (int row = 0; row < calls.rows; row++) {
            int outcome = Verdict.outcomeOrdinal(rated.verdict[row]);
            counts[outcome]++;
            into.outcomes[row] = (byte) outcome;
            into.buckets[row] =
                    (HAS_NO_KEY >>> outcome & 1) == 0 ? Keys.bucketOf(calls.answerMillis[row]) : Keys.NO_BUCKET;
            if ((KEEPS_ORIGINAL >>> outcome & 1) != 0
                    || PhoneNumber.isText(calls.calling[row])
                    || PhoneNumber.isText(calls.called[row])) {
                originalRows[originals++] = row;
            }
        }
        for (int outcome = 0; outcome < counts.length; outcome++) {
            into.extent.tally.add(Outcome.ALL.get(outcome), counts[outcome]);
        }
        return originals;
    }

    private static void notePeriods(RatedBlock rated, int rows, Extent extent) {
        // A period in which a rated call has been seen is in both sets, so its other calls are passed over.
        long known = -1;
        for (int row = 0; row < rows; row++) {
            if (rated.period[row] != known) {
                extent.periods.set((int) rated.period[row]);
                if (Verdict.isRated(rated.verdict[row])) {
                    known = rated.period[row];
                    extent.ratedPeriods.set((int) known);
                }
            }
        }
    }

    private static long outcomeMask(Predicate<Outcome> test) {
        return Outcome.ALL.stream()
                .filter(test)
                .mapToLong(outcome -> 1L << outcome.ordinal())
                .sum();
    }
}
