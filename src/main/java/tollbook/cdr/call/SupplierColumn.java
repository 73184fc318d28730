package tollbook.cdr.call;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;

/**
 * The supplier that each row of a block names. Each name is kept once, and a row holds its id. A block that names no
 * supplier costs nothing to clear, copy or store. Not thread-safe.
 */
public final class SupplierColumn {
    /** The id of a row that names no supplier. The names have the ids from 1. */
    public static final int NONE = 0;

    /** Public because the codec packs it directly. All {@link #NONE} after {@link #clear}. */
    public final long[] ids;

    private final TextColumn names;
    private final @Nullable String[] decodedNames;

    /** A hash table of ids, by name. */
    private final int[] slots;

    private int nameCount;

    public SupplierColumn(int capacity) {
        ids = new long[capacity];
        // Assembly may give each row a second name.
        names = new TextColumn(2 * capacity);
        decodedNames = new String[2 * capacity + 1];
        slots = new int[Integer.highestOneBit(Math.max(1, capacity)) * 8];
    }

    public void clear() {
        if (nameCount > 0) {
            Arrays.fill(ids, NONE);
            Arrays.fill(slots, NONE);
            Arrays.fill(decodedNames, 0, nameCount + 1, null);
            names.clear();
            nameCount = 0;
        }
    }

    public int nameCount() {
        return nameCount;
    }

    /** The names as UTF-8. That of an id is in row {@code id - 1}. */
    public TextColumn names() {
        return names;
    }

    /** The row's supplier, or "". */
    public String nameAt(int row) {
        int id = (int) ids[row];
        if (id == NONE) {
            return "";
        }
        String name = decodedNames[id];
        if (name == null) {
            name = names.text(id - 1);
            decodedNames[id] = name;
        }
        return name;
    }

    /** Sets a row's supplier. {@code source} must have {@link Bytes#PADDING_BYTES} spare bytes after the name. */
    public void set(int row, byte[] source, int from, int to) {
        ids[row] = from == to ? NONE : idOf(source, from, to);
    }

    public void set(int row, String name) {
        if (!name.equals(nameAt(row))) {
            byte[] padded = Bytes.paddedUtf8(name);
            set(row, padded, 0, padded.length - Bytes.PADDING_BYTES);
        }
    }

    public void copy(int row, SupplierColumn source, int sourceRow) {
        int id = (int) source.ids[sourceRow];
        ids[row] = id == NONE ? NONE : idOf(source.names.bytes(), source.names.start(id - 1), source.names.end(id - 1));
    }

    /** Adds a name under the next id, even if an earlier id has the same name, and returns that id. */
    public int addName(byte[] source, int from, int to) {
        names.add(source, from, to);
        return ++nameCount;
    }

    private int idOf(byte[] source, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at += Long.BYTES) {
            hash = (hash + Fingerprints.paddedWordAt(source, at, to)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> Integer.SIZE;
        }
        for (int slot = (int) hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
            int id = slots[slot];
            if (id == NONE) {
                slots[slot] = addName(source, from, to);
                return nameCount;
            }
            if (Arrays.equals(source, from, to, names.bytes(), names.start(id - 1), names.end(id - 1))) {
                return id;
            }
        }
    }
}
