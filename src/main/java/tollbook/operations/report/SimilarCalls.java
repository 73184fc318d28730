package tollbook.operations.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.Bytes;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * Groups the rated records that have the same numbers, service, direction and {@link Key}, in bounded memory.
 *
 * <p>Those fields are hashed to 64 bits. Each pass over the segments keeps the records of one share of the hashes, in 40
 * bytes each, and sorts them so that equal hashes lie together.
 */
final class SimilarCalls {
    private static final int FIELDS = 4;
    private static final long HIGH_HALF = 0xFFFF_FFFF_0000_0000L;

    /** For each record, the high half of its hash and then its index, so that a plain sort groups the records. */
    private long[] order;

    /** For each record: hash and period; answer time; duration and id hash; segment and row. */
    private long[] fields;

    private int count;
    private final Key key;

    /**
     * A rated record.
     *
     * @param idHash a hash of the call id, or 0 if it has none
     * @param segment an index into the list of all segments
     */
    record Call(int period, long answerMillis, int durationMillis, int idHash, int segment, int row) {
        boolean hasIdOf(Call other) {
            return idHash != 0 && idHash == other.idHash;
        }
    }

    /** What else the records of a group share. */
    enum Key {
        LENGTH,
        ID_AND_TIME
    }

    private SimilarCalls(Key key, int capacity) {
        this.key = key;
        order = new long[capacity];
        fields = new long[FIELDS * capacity];
    }

    /** Passes on each group of two or more records in the chosen segments, in order of answer time. */
    static void forEachGroup(
            StoredCalls stored,
            List<LocatedSegment> segments,
            List<Integer> chosen,
            Key key,
            int recordsPerPass,
            Consumer<List<Call>> visitor) {
        long records = chosen.stream()
                .mapToLong(index -> segments.get(index).listed().records())
                .sum();
        int passes = (int) (records / recordsPerPass) + 1;
        // The shares differ a little, so leave a sixteenth to spare.
        SimilarCalls calls = new SimilarCalls(key, (int) (records / passes * 17 / 16) + 16);
        StoredBlock reader = new StoredBlock(stored.dictionaries());
        for (int pass = 0; pass < passes; pass++) {
            int share = pass;
            calls.count = 0;
            for (int index : chosen) {
                reader.visit(segments.get(index), block -> calls.addShare(block, index, share, passes));
            }
            calls.visitGroups(visitor);
        }
    }

    private void addShare(StoredBlock block, int segment, int share, int shares) {
        CallBlock calls = block.calls();
        block.forEachRow(null, row -> {
            long shared =
                    key == Key.LENGTH ? calls.durationMillis[row] : mix(calls.answerMillis[row]) + idHashOf(calls, row);
            long kind = shared << 8 | CallAttributes.fingerprintBits(calls.attributes[row]);
            long hash = mix(mix(mix(calls.calling[row]) + calls.called[row]) + kind);
            if ((hash & 0xFFFF) % shares == share && block.outcome(row) == Outcome.RATED) {
                add(hash, block, segment, row);
            }
        });
    }

    private void add(long hash, StoredBlock block, int segment, int row) {
        if (count == order.length) {
            order = Arrays.copyOf(order, count + count / 2);
            fields = Arrays.copyOf(fields, FIELDS * order.length);
        }
        CallBlock calls = block.calls();
        long idHash = idHashOf(calls, row);
        order[count] = (hash & HIGH_HALF) | count;
        fields[FIELDS * count] = hash << 32 | block.rated().period[row];
        fields[FIELDS * count + 1] = calls.answerMillis[row];
        fields[FIELDS * count + 2] = calls.durationMillis[row] << 32 | idHash;
        fields[FIELDS * count + 3] = (long) segment << 32 | block.rowInSegment(row);
        count++;
    }

    /** It is 0 for a record with no id, as that is the checksum of no bytes. */
    private static long idHashOf(CallBlock calls, int row) {
        return Integer.toUnsignedLong(
                Bytes.crc32c(calls.callId.bytes(), calls.callId.start(row), calls.callId.end(row)));
    }

    private void visitGroups(Consumer<List<Call>> visitor) {
        Arrays.sort(order, 0, count);
        int from = 0;
        while (from < count) {
            int to = endOfRun(from, count);
            if (to - from > 1) {
                splitByLowHalf(from, to, visitor);
            }
            from = to;
        }
    }

    /** Records that share the high half of the hash by chance are told apart by sorting them again by the low half. */
    private void splitByLowHalf(int first, int end, Consumer<List<Call>> visitor) {
        for (int i = first; i < end; i++) {
            int index = (int) order[i];
            order[i] = (fields[FIELDS * index] & HIGH_HALF) | index;
        }
        Arrays.sort(order, first, end);
        int from = first;
        while (from < end) {
            int to = endOfRun(from, end);
            if (to - from > 1) {
                List<Call> group = new ArrayList<>(to - from);
                for (int i = from; i < to; i++) {
                    group.add(callAt(FIELDS * (int) order[i]));
                }
                group.sort(Comparator.comparingLong(Call::answerMillis));
                visitor.accept(group);
            }
            from = to;
        }
    }

    private int endOfRun(int from, int end) {
        int to = from + 1;
        while (to < end && (order[to] & HIGH_HALF) == (order[from] & HIGH_HALF)) {
            to++;
        }
        return to;
    }

    private Call callAt(int at) {
        return new Call(
                (int) fields[at],
                fields[at + 1],
                (int) (fields[at + 2] >>> 32),
                (int) fields[at + 2],
                (int) (fields[at + 3] >>> 32),
                (int) fields[at + 3]);
    }

    /** The last step of MurmurHash3, in which each bit of the input affects every bit of the result. */
    private static long mix(long value) {
        long mixed = (value ^ value >>> 33) * 0xFF51AFD7ED558CCDL;
        mixed = (mixed ^ mixed >>> 33) * 0xC4CEB9FE1A85EC53L;
        return mixed ^ mixed >>> 33;
    }
}
