package tollbook.billing.usage;

/** Adds up the charges that have one payer, meter and set of filters, in a hash table with open addressing. For one thread. */
final class PartSums {
    /** The identity, the batch with the filters, the calls, the quantity and the units. An empty slot has no filters. */
    private static final int LONGS_PER_SUM = 5;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private int slotBits = 10;
    private long[] table = new long[LONGS_PER_SUM << slotBits];
    private int size;

    /** Charges wait here, laid out like the table, so that the table's waits for memory can overlap. */
    private final long[] waiting = new long[256 * LONGS_PER_SUM];

    private int waitingLongs;

    /** Kept only so that the JIT compiler cannot remove the prefetching. */
    long prefetchSum;

    void add(int batch, long identity, long calls, int filters, long quantity, long units) {
        waiting[waitingLongs] = identity;
        waiting[waitingLongs + 1] = (long) batch << Integer.SIZE | filters;
        waiting[waitingLongs + 2] = calls;
        waiting[waitingLongs + 3] = quantity;
        waiting[waitingLongs + 4] = units;
        waitingLongs += LONGS_PER_SUM;
        if (waitingLongs == waiting.length) {
            addWaiting();
        }
    }

    private void addWaiting() {
        long sum = 0;
        for (int from = 0; from < waitingLongs; from += LONGS_PER_SUM) {
            int at = firstSlotOf(waiting, from);
            sum += table[at] + table[at + LONGS_PER_SUM - 1];
        }
        prefetchSum += sum;
        for (int from = 0; from < waitingLongs; from += LONGS_PER_SUM) {
            addToTable(waiting, from);
        }
        waitingLongs = 0;
        if (2L * size > 1L << slotBits) {
            grow();
        }
    }

    private int firstSlotOf(long[] sums, int from) {
        return (int) (((sums[from] * GOLDEN_RATIO + sums[from + 1]) * GOLDEN_RATIO) >>> (Long.SIZE - slotBits))
                * LONGS_PER_SUM;
    }

    private void addToTable(long[] sums, int from) {
        int at = firstSlotOf(sums, from);
        while (table[at + 1] != 0 && (table[at] != sums[from] || table[at + 1] != sums[from + 1])) {
            at = at + LONGS_PER_SUM == table.length ? 0 : at + LONGS_PER_SUM;
        }
        size += table[at + 1] == 0 ? 1 : 0;
        table[at] = sums[from];
        table[at + 1] = sums[from + 1];
        table[at + 2] += sums[from + 2];
        table[at + 3] += sums[from + 3];
        table[at + 4] = Math.addExact(table[at + 4], sums[from + 4]);
    }

    private void grow() {
        long[] old = table;
        slotBits++;
        table = new long[LONGS_PER_SUM << slotBits];
        size = 0;
        for (int at = 0; at < old.length; at += LONGS_PER_SUM) {
            if (old[at + 1] != 0) {
                addToTable(old, at);
            }
        }
    }

    void writeTo(PartStore.Writer writer) {
        addWaiting();
        for (int at = 0; at < table.length; at += LONGS_PER_SUM) {
            if (table[at + 1] != 0) {
                writer.add(
                        (int) (table[at + 1] >>> Integer.SIZE),
                        table[at],
                        -table[at + 2],
                        (int) table[at + 1],
                        table[at + 3],
                        table[at + 4]);
            }
        }
    }
}
