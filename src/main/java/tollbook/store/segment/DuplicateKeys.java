package tollbook.store.segment;

import tollbook.cdr.call.Outcome;
import tollbook.common.Bytes;

/**
 * The byte layout of the keys by which duplicates are found.
 *
 * <p>A key is a record's fingerprint (16 bytes), then one int with the record's row in its segment (the high 24 bits)
 * and its outcome (the low 8). A segment's keys are grouped in buckets of answer time. Equal records have equal answer
 * times, so a key need only be compared with the keys of the same bucket.
 */
public final class DuplicateKeys {
    public static final int BYTES = 20;

    static final int NO_BUCKET = -1;
    /** A bucket spans 2^18 ms, about four minutes, so even a large carrier's bucket fits the cache of one core. */
    private static final int BUCKET_SHIFT = 18;

    private DuplicateKeys() {}

    public static int bucketOf(long answerMillis) {
        return (int) (answerMillis >> BUCKET_SHIFT);
    }

    public static long firstHalf(byte[] keys, int at) {
        return Bytes.longAt(keys, at);
    }

    public static long secondHalf(byte[] keys, int at) {
        return Bytes.longAt(keys, at + 8);
    }

    public static int row(byte[] keys, int at) {
        return Bytes.intAt(keys, at + 16) >>> 8;
    }

    public static Outcome outcome(byte[] keys, int at) {
        return Outcome.ALL.get(keys[at + 16]);
    }

    static void put(byte[] keys, int at, long firstHalf, long secondHalf, int row, int outcome) {
        Bytes.putLong(keys, at, firstHalf);
        Bytes.putLong(keys, at + 8, secondHalf);
        Bytes.putInt(keys, at + 16, row << 8 | outcome);
    }
}
