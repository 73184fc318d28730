package tollbook.operations.assembly;

import java.util.ArrayList;
import java.util.List;
import tollbook.cdr.assembly.Part;

/**
 * Divides records into small batches that share no key. Threads can then group a batch each, and what they allocate for
 * it is garbage before the next collection.
 */
final class PartBatches {
    private static final int PARTS_PER_BATCH = 2048;

    private static final int KEYS_PER_PART = 3;
    private static final long UPPER_HALF = -1L << Integer.SIZE;

    private PartBatches() {}

    static List<List<Part>> of(List<Part> parts) {
        // Each record leads towards the first record that it shares a key with, directly or through others.
        int[] leaders = new int[parts.size()];
        long[] firstByKey = new long[Integer.highestOneBit(KEYS_PER_PART * parts.size() + 1) * 2];
        for (int i = 0; i < leaders.length; i++) {
            leaders[i] = i;
            join(i, parts.get(i).inKey, firstByKey, leaders);
            join(i, parts.get(i).outKey, firstByKey, leaders);
            join(i, parts.get(i).loopbackKey, firstByKey, leaders);
        }
        List<List<Part>> batches = new ArrayList<>();
        for (int i = 0; i < leaders.length; i++) {
            if (i % PARTS_PER_BATCH == 0) {
                batches.add(new ArrayList<>());
            }
            batches.get(rootOf(i, leaders) / PARTS_PER_BATCH).add(parts.get(i));
        }
        return batches;
    }

    /** A slot of the table has the upper half of a key, and the index of its first record plus one. A false match only joins two batches. */
    private static void join(int index, long key, long[] firstByKey, int[] leaders) {
        if (key == 0) {
            return;
        }
        int slot = (int) (key >>> 1) & (firstByKey.length - 1);
        while (firstByKey[slot] != 0 && ((firstByKey[slot] ^ key) & UPPER_HALF) != 0) {
            slot = (slot + 1) & (firstByKey.length - 1);
        }
        if (firstByKey[slot] == 0) {
            firstByKey[slot] = (key & UPPER_HALF) | (index + 1);
        } else {
            int a = rootOf((int) firstByKey[slot] - 1, leaders);
            int b = rootOf(index, leaders);
            leaders[Math.max(a, b)] = Math.min(a, b);
        }
    }

    private static int rootOf(int index, int[] leaders) {
        int root = index;
        while (leaders[root] != root) {
            leaders[root] = leaders[leaders[root]];
            root = leaders[root];
        }
        return root;
    }
}
