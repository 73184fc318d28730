package tollbook.operations.document;

import java.util.Arrays;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;

/**
 * A row of {@code export calls}, with the cells that an invoice shows. Its stored form sorts by account, item and time.
 *
 * @param offsetSeconds how far the clock that it is shown by is ahead of UTC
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
                // The highest byte first, as bytes are compared.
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

    /** What the stored form of each of an account's calls starts with. */
    static byte[] keyOf(String account) {
        return new ByteSink(32).putString(account).toArray();
    }

    static byte[] keyOf(byte[] stored) {
        return Arrays.copyOf(stored, Integer.BYTES + Bytes.intAt(stored, 0));
    }
}
