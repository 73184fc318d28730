package tollbook.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads back what a {@link ByteSink} wrote. Stored lengths are trusted, so verify the checksum before reading. */
public final class ByteSource {
    private final byte[] bytes;
    private int position;

    public ByteSource(byte[] bytes) {
        this.bytes = bytes;
    }

    public byte[] array() {
        return bytes;
    }

    /** Skips {@code count} bytes and returns the index at which they start. */
    public int skip(int count) {
        position += count;
        return position - count;
    }

    public int readByte() {
        return bytes[skip(1)] & 0xFF;
    }

    public int readInt() {
        return Bytes.intAt(bytes, skip(Integer.BYTES));
    }

    public long readLong() {
        return Bytes.longAt(bytes, skip(Long.BYTES));
    }

    public String readString() {
        int from = skip(readInt());
        return Bytes.text(bytes, from, position);
    }

    /** Reads a count, then that many elements. */
    public <T> List<T> readList(Supplier<T> element) {
        int count = readInt();
        List<T> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(element.get());
        }
        return list;
    }
}
