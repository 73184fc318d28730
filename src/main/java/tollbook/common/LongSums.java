package tollbook.common;

import java.util.Arrays;
import java.util.function.BiConsumer;

/** Keeps a running sum for each long key, without boxing. Not thread-safe. */
public final class LongSums {
    private final LongIntMap indexByKey = new LongIntMap();
    /** Pairs of a key and its sum, in the order in which the keys first appeared. */
    private long[] entries = new long[64];

    public void add(long key, long amount) {
        int at = indexByKey.get(key);
        if (at == LongIntMap.ABSENT) {
            at = 2 * indexByKey.size();
            indexByKey.put(key, at);
            entries = at < entries.length ? entries : Arrays.copyOf(entries, 2 * at);
            entries[at] = key;
        }
        entries[at + 1] = Math.addExact(entries[at + 1], amount);
    }

    public void forEach(BiConsumer<Long, Long> action) {
        for (int at = 0; at < 2 * indexByKey.size(); at += 2) {
            action.accept(entries[at], entries[at + 1]);
        }
    }
}
