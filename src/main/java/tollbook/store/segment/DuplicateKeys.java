package tollbook.store.segment;

import tollbook.cdr.call.Outcome;
import tollbook.common.Bytes;

/**
 * The layout of the keys by which duplicates are found. A key is a fingerprint (16 bytes), then the record's row in
 * its segment (24 bits) and its outcome (8). A segment's keys are grouped in buckets of answer time.
 */
public final class DuplicateKeys {
    public static final int BYTES = 20;

    static final int NO_BUCKET = -1;
    /** A bucket is about four minutes, so a large carrier's fits a core's cache. */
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
