package tollbook.store.segment;

import java.util.Arrays;
import tollbook.cdr.call.SupplierColumn;
import tollbook.cdr.call.TextColumn;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;

/**
 * Packs columns of numbers and of text into bytes.
 *
 * <p>A column of numbers is stored as a width (1 byte), the high bytes that all its values share (8 bytes), and then
 * the low {@code width} bytes of each value. For example, 0x1201, 0x1202 and 0x12FF have the width 1, share 0x1200, and
 * are stored as 01 02 FF. A column whose values are all equal, as many are, takes nine bytes in all.
 */
final class ColumnCodec {
    private ColumnCodec() {}

    static void write(ByteSink out, long[] values, int count) {
        long first = count == 0 ? 0 : values[0];
        long differingBits = 0;
        for (int i = 0; i < count; i++) {
            differingBits |= values[i] ^ first;
        }
        int width = (Long.SIZE - Long.numberOfLeadingZeros(differingBits) + 7) / 8;
        out.putByte(width).putLong(first & ~Bytes.lowBytesMask(width));
        if (width > 0) {
            byte[] bytes = out.reserve(count * width);
            int at = out.size();
            // All eight bytes of a value are written, and the next value overwrites those beyond the width.
            for (int i = 0; i < count; i++, at += width) {
                Bytes.putLong(bytes, at, values[i]);
            }
            out.setSize(at);
        }
    }

    /**
     * Reads a column of numbers. It reads eight bytes at a time, so the array must have {@link Bytes#PADDING_BYTES}
     * spare bytes after the column.
     */
    static void read(ByteSource in, long[] values, int count) {
        int width = in.readByte();
        long shared = in.readLong();
        if (width == 0) {
            Arrays.fill(values, 0, count, shared);
            return;
        }
        long mask = Bytes.lowBytesMask(width);
        byte[] bytes = in.array();
        for (int i = 0, at = in.skip(count * width); i < count; i++, at += width) {
            values[i] = (Bytes.longAt(bytes, at) & mask) | shared;
        }
    }

    /** Reads only the values of {@code rows[0, chosen)}, each to its own row. The other rows keep what they held. */
    static void readRows(ByteSource in, long[] values, int count, int[] rows, int chosen) {
        int width = in.readByte();
        long shared = in.readLong();
        long mask = Bytes.lowBytesMask(width);
        int start = in.skip(count * width);
        for (int i = 0; i < chosen; i++) {
            values[rows[i]] = (Bytes.longAt(in.array(), start + rows[i] * width) & mask) | shared;
        }
    }

    /** Writes a column of text: the lengths as a column of numbers, then all the text. */
    static void write(ByteSink out, TextColumn column, int count, long[] scratch) {
        for (int row = 0; row < count; row++) {
            scratch[row] = (long) column.end(row) - column.start(row);
        }
        write(out, scratch, count);
        out.put(column.bytes(), 0, column.start(count));
    }

    static void read(ByteSource in, TextColumn column, int count, long[] scratch) {
        read(in, scratch, count);
        for (int row = 0; row < count; row++) {
            int from = in.skip((int) scratch[row]);
            column.add(in.array(), from, from + (int) scratch[row]);
        }
    }

    /** Writes a column of suppliers: the number of names and, unless that is 0, the names and each row's id. */
    static void write(ByteSink out, SupplierColumn column, int count) {
        out.putInt(column.nameCount());
        TextColumn names = column.names();
        for (int i = 0; i < column.nameCount(); i++) {
            out.putInt(names.end(i) - names.start(i)).put(names.bytes(), names.start(i), names.end(i));
        }
        if (column.nameCount() > 0) {
            write(out, column.ids, count);
        }
    }

    static void read(ByteSource in, SupplierColumn column, int count) {
        column.clear();
        for (int left = in.readInt(); left > 0; left--) {
            int length = in.readInt();
            int from = in.skip(length);
            column.addName(in.array(), from, from + length);
        }
        if (column.nameCount() > 0) {
            read(in, column.ids, count);
        }
    }
}
