package tollbook.cdr.parse;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.ChannelNaming;
import tollbook.common.Bytes;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/** Takes a channel's name apart, without allocating. One instance is loaded with name after name. Not thread-safe. */
final class ChannelName {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** A hash of the name, or 0 if there is none. The two halves of a path have the same key. */
    long key;

    /** The device as a {@code PhoneNumber}, such as 101 for PJSIP/101-0000002a. */
    long device;

    boolean isUnique;
    boolean isCallingHalf;
    boolean isCalledHalf;

    /** Where the name starts, and where its device's name starts and ends. */
    int from;

    int deviceFrom;
    int deviceTo;

    private final byte[] bytes;
    private final @Nullable ChannelNaming naming;
    private final byte[] callingHalf;
    private final byte[] calledHalf;
    private final long seed;

    /**
     * @param naming null if legs have plain ids
     * @param seed keeps apart the equal names of different switches
     */
    ChannelName(byte[] bytes, @Nullable ChannelNaming naming, long seed) {
        this.bytes = bytes;
        this.naming = naming;
        this.seed = seed;
        callingHalf = Bytes.utf8(naming == null ? "" : naming.callingHalf());
        calledHalf = Bytes.utf8(naming == null ? "" : naming.calledHalf());
    }

    void load(ColumnCells cells, int row) {
        from = cells.fieldIndex < 0 ? 0 : cells.trimmedStart(row);
        int to = cells.fieldIndex < 0 ? 0 : cells.trimmedEnd(row);
        isCallingHalf = endsWith(to, callingHalf);
        isCalledHalf = endsWith(to, calledHalf);
        int end = isHalf() ? to - callingHalf.length : to;
        boolean isNone = from == end || (end - from == 1 && bytes[from] == '0');
        key = isNone ? 0 : hash(bytes, from, end, seed);
        device = PhoneNumber.NONE;
        deviceFrom = from;
        deviceTo = from;
        isUnique = !isNone;
        if (naming != null && !isNone) {
            readDevice(naming, end);
        }
    }

    boolean isHalf() {
        return isCallingHalf || isCalledHalf;
    }

    private void readDevice(ChannelNaming rule, int to) {
        int serial = to;
        while (serial > from && bytes[serial - 1] != rule.deviceBefore()) {
            serial--;
        }
        int end = serial > from ? serial - 1 : to;
        int start = from;
        while (start < end && bytes[start] != rule.deviceAfter()) {
            start++;
        }
        isUnique = isHalf() || (serial > from && to - serial >= rule.serialDigits());
        deviceFrom = Math.min(start + 1, end);
        deviceTo = end;
        // A name with a short serial number, such as DAHDI/1-1, is a port's, and its number is no extension.
        device = start < end && isUnique ? NumberParser.parse(bytes, start + 1, end) : PhoneNumber.NONE;
    }

    private boolean endsWith(int to, byte[] ending) {
        boolean same = ending.length > 0 && to - from > ending.length;
        for (int i = 1; same && i <= ending.length; i++) {
            same = bytes[to - i] == ending[ending.length - i];
        }
        return same;
    }

    /** Never 0. Keys are stored, so the algorithm may never change. The array must be padded. */
    static long hash(byte[] text, int start, int to, long seed) {
        long hash = mix(seed + to - start);
        for (int at = start; at < to; at += Long.BYTES) {
            hash = mix(hash + (Bytes.longAt(text, at) & Bytes.lowBytesMask(Math.min(Long.BYTES, to - at))));
        }
        return mix(hash) | 1;
    }

    static long mix(long value) {
        long product = (value ^ value >>> 32) * MULTIPLIER;
        return product ^ product >>> 29;
    }
}
