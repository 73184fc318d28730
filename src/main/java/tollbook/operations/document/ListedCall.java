package tollbook.operations.document;

import java.util.Arrays;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;

/**
 * The cells of an {@code export calls} row that an invoice shows. Sorting calls by their stored bytes groups them by
 * account and item, in order of time.
 *
 * @param offsetSeconds the UTC offset of the time that the invoice shows
 */
record ListedCall(
        String account,
        String item,
        long answerMillis,
        int offsetSeconds,
        String calling,
        String called,
        String callClass,
        String jurisdiction,
        String duration,
        String billedSeconds,
        String charge) {

    byte[] toBytes() {
        return new ByteSink(128)
                .putString(account)
                .putString(item)
                // Big-endian, so that comparing bytes compares times.
                .putLong(Long.reverseBytes(answerMillis))
                .putInt(offsetSeconds)
                .putString(calling)
                .putString(called)
                .putString(callClass)
                .putString(jurisdiction)
                .putString(duration)
                .putString(billedSeconds)
                .putString(charge)
                .toArray();
    }

    static ListedCall of(byte[] stored) {
        ByteSource in = new ByteSource(stored);
        return new ListedCall(
                in.readString(),
                in.readString(),
                Long.reverseBytes(in.readLong()),
                in.readInt(),
                in.readString(),
                in.readString(),
                in.readString(),
                in.readString(),
                in.readString(),
                in.readString(),
                in.readString());
    }

    /** The bytes with which the stored form of each of an account's calls starts. */
    static byte[] keyOf(String account) {
        return new ByteSink(32).putString(account).toArray();
    }

    static byte[] keyOf(byte[] stored) {
        return Arrays.copyOf(stored, Integer.BYTES + Bytes.intAt(stored, 0));
    }
}
