package tollbook.operations.assembly;

import java.util.ArrayList;
import java.util.List;
import tollbook.cdr.assembly.Part;
import tollbook.common.LongIntMap;

/**
 * Divides records into small batches that share no key. Threads can then group a batch each, and what they allocate for
 * it is garbage before the next collection.
 */
final class PartBatches {
    private static final int PARTS_PER_BATCH = 2048;

    private PartBatches() {}

    static List<List<Part>> of(List<Part> parts) {
        // Each record leads towards the first record that it shares a key with, directly or through others.
        int[] leaders = new int[parts.size()];
        LongIntMap firstByKey = new LongIntMap(2 * parts.size());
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

    private static void join(int index, long key, LongIntMap firstByKey, int[] leaders) {
        int first = key == 0 ? index : firstByKey.get(key);
        if (first == LongIntMap.ABSENT) {
            firstByKey.put(key, index);
        } else {
            int a = rootOf(first, leaders);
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
