package tollbook.cdr.call;

import tollbook.common.Bytes;

/**
 * Computes the 128-bit fingerprint by which duplicate calls are found. Fingerprints are stored and compared with those
 * of later years, so the algorithm may never change.
 *
 * <p>A fingerprint is the MurmurHash3 (x64, 128 bits, seed 0) of four little-endian longs and the call id:
 *
 * <ol>
 *   <li>the answer time;
 *   <li>the duration, with the service and direction from bit 32 and the call id's length from bit 40;
 *   <li>the calling number;
 *   <li>the called number;
 *   <li>the bytes of the call id, padded with zeros to a multiple of 16.
 * </ol>
 *
 * <p>The hash is written out here, and not taken from a library, so that it runs over the arrays without allocating.
 */
public final class Fingerprints {
    private static final long C1 = 0x87C37B91114253D5L;
    private static final long C2 = 0x4CF5AD432745937FL;

    private Fingerprints() {}

    /** Fills {@link CallBlock#fingerprints}. */
    public static void compute(CallBlock calls) {
        long[] fingerprints = calls.fingerprints;
        byte[] ids = calls.callId.bytes();
        for (int row = 0; row < calls.rows; row++) {
            int from = calls.callId.start(row);
            int to = calls.callId.end(row);
            long durationAndKind = calls.durationMillis[row]
                    | CallAttributes.fingerprintBits(calls.attributes[row]) << 32
                    | (long) (to - from) << 40;
            long h1 = mixFirst(0, 0, calls.answerMillis[row]);
            long h2 = mixSecond(0, h1, durationAndKind);
            h1 = mixFirst(h1, h2, calls.calling[row]);
            h2 = mixSecond(h2, h1, calls.called[row]);
            int at = from;
            for (; at < to; at += 16) {
                h1 = mixFirst(h1, h2, paddedWordAt(ids, at, to));
                h2 = mixSecond(h2, h1, paddedWordAt(ids, at + 8, to));
            }
            long length = 32L + at - from;
            h1 = (h1 ^ length) + (h2 ^ length);
            h2 = avalanche((h2 ^ length) + h1);
            h1 = avalanche(h1) + h2;
            fingerprints[2 * row] = h1;
            fingerprints[2 * row + 1] = h2 + h1;
        }
    }

    /** The eight bytes at {@code at}, with zeros in place of any from {@code end} on. */
    static long paddedWordAt(byte[] bytes, int at, int end) {
        return Bytes.longAt(bytes, at) & Bytes.lowBytesMask(Math.max(0, Math.min(8, end - at)));
    }

    private static long mixFirst(long h1, long h2, long word) {
        return (Long.rotateLeft(h1 ^ Long.rotateLeft(word * C1, 31) * C2, 27) + h2) * 5 + 0x52DCE729;
    }

    private static long mixSecond(long h2, long h1, long word) {
        return (Long.rotateLeft(h2 ^ Long.rotateLeft(word * C2, 33) * C1, 31) + h1) * 5 + 0x38495AB5;
    }

    private static long avalanche(long hash) {
        long mixed = (hash ^ hash >>> 33) * 0xFF51AFD7ED558CCDL;
        mixed = (mixed ^ mixed >>> 33) * 0xC4CEB9FE1A85EC53L;
        return mixed ^ mixed >>> 33;
    }
}
