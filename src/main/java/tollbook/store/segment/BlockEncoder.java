package tollbook.store.segment;

import java.util.Arrays;
import java.util.function.Predicate;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PayerHash;
import tollbook.cdr.parse.InputSpan;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.phone.PhoneNumber;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/** Packs a rated block into its stored form, while the block is still in the processor's cache. Not thread-safe. */
public final class BlockEncoder {
    /** This mask and the next have one bit for each outcome, at the outcome's ordinal. */
    private static final long OUTCOMES_KEEPING_ORIGINAL = outcomeMask(Outcome::keepsOriginalText);

    private static final long OUTCOMES_WITHOUT_KEY = outcomeMask(outcome -> !outcome.isCall());

    private final long[] scratch;
    private final int[] originalRows;
    private final int[] outcomeCounts = new int[Outcome.ALL.size()];

    public BlockEncoder(int capacity) {
        scratch = new long[capacity];
        originalRows = new int[capacity];
    }

    /**
     * Packs the block into {@code into}, overwriting what that held.
     *
     * @param span the bytes of the input file that the records were read from
     */
    public void encode(CallBlock calls, RatedBlock rated, InputSpan span, EncodedBlock into) {
        into.span = span;
        into.rows = calls.rows;
        into.summary.clear();
        into.rowsWithNoCost.clear();
        into.rowsWithNoCost.or(rated.rowsWithNoCost);
        int originals = indexRows(calls, rated, into);
        collectPeriods(rated, calls.rows, into.summary);
        fillKeys(calls, into.fingerprints);
        encodeParts(calls, into);
        into.endsMidLine = calls.rows > 0
                && (calls.sourceLine[calls.rows - 1] == span.lineFeeds()
                        || into.outcomes[calls.rows - 1] == Outcome.UNFINISHED.ordinal());

        ByteSink out = into.bytes;
        out.clear();
        BlockCodec.writeRecords(out, calls, rated, scratch);
        BlockCodec.writeOriginals(out, calls, originalRows, originals);
        into.recordsLength = out.size();
        BlockCodec.writeCharges(out, rated);
        into.recordsChecksum = Bytes.crc32c(out.array(), 0, into.recordsLength);
        into.chargesChecksum = Bytes.crc32c(out.array(), into.recordsLength, out.size());
    }

    private static void encodeParts(CallBlock calls, EncodedBlock into) {
        into.partKeys.clear();
        into.partFacts.clear();
        into.firstPartMillis = Long.MAX_VALUE;
        into.lastPartMillis = 0;
        if (calls.hasParts) {
            BlockCodec.writeColumns(into.partKeys, calls.parts.keys(), calls.rows);
            BlockCodec.writeColumns(into.partFacts, calls.parts.facts(), calls.rows);
            ColumnCodec.write(into.partFacts, calls.parts.supplier, calls.rows);
            indexParts(calls, into);
        }
    }

    /** A part keeps the duplicate key of the record as it was read, whatever assembly has made of the record. */
    private static void indexParts(CallBlock calls, EncodedBlock into) {
        PartColumns parts = calls.parts;
        for (int row = 0; row < calls.rows; row++) {
            if (parts.kind[row] != 0) {
                into.fingerprints[2 * row + 1] =
                        DuplicateKeys.withPayerHash(into.fingerprints[2 * row + 1], (int) parts.payerHash[row]);
                into.buckets[row] = DuplicateKeys.bucketOf(parts.answerMillis[row]);
                long reachMillis = PartColumns.role(parts.kind[row]).maxGapMillis() / 2;
                into.firstPartMillis = Math.min(into.firstPartMillis, parts.startMillis[row] - reachMillis);
                into.lastPartMillis = Math.max(
                        into.lastPartMillis, parts.answerMillis[row] + parts.durationMillis[row] + reachMillis);
            }
        }
    }

    private static void fillKeys(CallBlock calls, long[] keys) {
        for (int row = 0; row < calls.rows; row++) {
            keys[2 * row] = calls.fingerprints[2 * row];
            keys[2 * row + 1] = DuplicateKeys.withPayerHash(calls.fingerprints[2 * row + 1], PayerHash.of(calls, row));
        }
    }

    /** Notes each row's time bucket and outcome, and returns how many rows need their original text kept. */
    private int indexRows(CallBlock calls, RatedBlock rated, EncodedBlock into) {
        Arrays.fill(outcomeCounts, 0);
        int originals = 0;
        for (int row = 0; row < calls.rows; row++) {
            int outcome = RatingDecision.outcomeOrdinal(rated.decision[row]);
            outcomeCounts[outcome]++;
            into.outcomes[row] = (byte) outcome;
            into.buckets[row] = (OUTCOMES_WITHOUT_KEY >>> outcome & 1) == 0
                    ? DuplicateKeys.bucketOf(calls.answerMillis[row])
                    : DuplicateKeys.NO_BUCKET;
            if ((OUTCOMES_KEEPING_ORIGINAL >>> outcome & 1) != 0
                    || PhoneNumber.isText(calls.calling[row])
                    || PhoneNumber.isText(calls.called[row])) {
                originalRows[originals++] = row;
            }
        }
        for (int outcome = 0; outcome < outcomeCounts.length; outcome++) {
            into.summary.tally.add(Outcome.ALL.get(outcome), outcomeCounts[outcome]);
        }
        return originals;
    }

    private static void collectPeriods(RatedBlock rated, int rows, RecordSummary summary) {
        // Once a rated call has put its period into both sets, the calls that follow in that period add nothing.
        long lastRatedPeriod = -1;
        for (int row = 0; row < rows; row++) {
            if (rated.period[row] != lastRatedPeriod) {
                summary.periods.set((int) rated.period[row]);
                if (RatingDecision.isRated(rated.decision[row])) {
                    lastRatedPeriod = rated.period[row];
                    summary.ratedPeriods.set((int) lastRatedPeriod);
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
