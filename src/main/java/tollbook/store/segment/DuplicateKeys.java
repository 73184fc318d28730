package tollbook.store.segment;

import tollbook.cdr.call.Outcome;
import tollbook.common.Bytes;

/**
 * The byte layout of the keys by which duplicates are found.
 *
 * <p>A key is two longs and an int. The first long, and the low 32 bits of the second, are 96 bits of the record's
 * fingerprint. The high 32 bits of the second are its {@code PayerHash}; before segment format 3 they were the rest of
 * the fingerprint. The int has the record's row in its segment (the high 24 bits) and its outcome (the low 8).
 *
 * <p>A segment's keys are grouped in buckets of answer time. Equal records have equal answer times, so a key need only
 * be compared with the keys of the same bucket.
 */
public final class DuplicateKeys {
    public static final int BYTES = 20;

    /** The bits of a key's second half that belong to the fingerprint in every format. */
    public static final long FINGERPRINT_BITS = 0xFFFF_FFFFL;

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

    public static int payerHash(long secondHalf) {
        return (int) (secondHalf >>> 32);
    }

    public static long withPayerHash(long secondHalf, int payerHash) {
        return (long) payerHash << 32 | (secondHalf & FINGERPRINT_BITS);
    }

    public static int row(byte[] keys, int at) {
        return Bytes.intAt(keys, at + 16) >>> 8;
    }

    public static Outcome outcome(byte[] keys, int at) {
        return Outcome.ALL.get(keys[at + 16]);
    }

    /** 1 if the record was rated, and otherwise 0. */
    public static int ratedBit(byte[] keys, int at) {
        return (keys[at + 16] - 1) >>> 31;
    }

    static void put(byte[] keys, int at, long firstHalf, long secondHalf, int row, int outcome) {
        Bytes.putLong(keys, at, firstHalf);
        Bytes.putLong(keys, at + 8, secondHalf);
        Bytes.putInt(keys, at + 16, row << 8 | outcome);
    }
}
