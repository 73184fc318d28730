package tollbook.common;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** A growing, reusable byte buffer that always keeps {@link Bytes#PADDING_BYTES} spare bytes. Not thread-safe. */
public final class ByteSink {
    private byte[] bytes;
    private int size;

    public ByteSink(int capacity) {
        bytes = new byte[capacity + Bytes.PADDING_BYTES];
    }

    /** The backing array, which a later write may replace. */
    public byte[] array() {
        return bytes;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /**
     * Makes room for {@code count} more bytes and returns the backing array. Write from index {@link #size} on, then
     * call {@link #setSize} to keep what was written.
     */
    public byte[] reserve(int count) {
        if (count > bytes.length - Bytes.PADDING_BYTES - size) {
            grow(count);
        }
        return bytes;
    }

    private void grow(int count) {
        long needed = (long) size + count + Bytes.PADDING_BYTES;
        bytes = Arrays.copyOf(bytes, Math.toIntExact(Math.max(needed, bytes.length * 3L / 2)));
    }

    public void setSize(int newSize) {
        size = newSize;
    }

    public ByteSink put(char ascii) {
        return putByte(ascii);
    }

    public ByteSink put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteSink put(byte[] source, int from, int to) {
        System.arraycopy(source, from, reserve(to - from), size, to - from);
        size += to - from;
        return this;
    }

    public ByteSink putByte(int value) {
        reserve(1)[size++] = (byte) value;
        return this;
    }

    public ByteSink putInt(int value) {
        Bytes.putInt(reserve(Integer.BYTES), size, value);
        size += Integer.BYTES;
        return this;
    }

    public ByteSink putLong(long value) {
        Bytes.putLong(reserve(Long.BYTES), size, value);
        size += Long.BYTES;
        return this;
    }

    /** Writes the text's length in bytes, then its UTF-8. */
    public ByteSink putString(String text) {
        byte[] encoded = Bytes.utf8(text);
        return putInt(encoded.length).put(encoded);
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Puts the number of elements, and then has {@code putElement} put each. */
    public <T> ByteSink putList(Collection<T> elements, Consumer<T> putElement) {
        putInt(elements.size());
        elements.forEach(putElement);
        return this;
    }
}
