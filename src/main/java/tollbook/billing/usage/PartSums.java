package tollbook.billing.usage;

/** Adds up the charges that have one payer, meter and set of filters, in a hash table with open addressing. For one thread. */
final class PartSums {
    /** The identity, the batch with the filters, the calls, the quantity and the units. An empty slot has no filters. */
    private static final int LONGS_PER_SUM = 5;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private int slotBits = 8;
    private long[] table = new long[LONGS_PER_SUM << slotBits];
    private int size;

    void add(int batch, long identity, long calls, int filters, long quantity, long units) {
        long kind = (long) batch << Integer.SIZE | filters;
        int at =
                (int) (((identity * GOLDEN_RATIO + filters) * GOLDEN_RATIO) >>> (Long.SIZE - slotBits)) * LONGS_PER_SUM;
        while (table[at + 1] != 0 && (table[at] != identity || table[at + 1] != kind)) {
            at = at + LONGS_PER_SUM == table.length ? 0 : at + LONGS_PER_SUM;
        }
        size += table[at + 1] == 0 ? 1 : 0;
        table[at] = identity;
        table[at + 1] = kind;
        table[at + 2] += calls;
        table[at + 3] += quantity;
        table[at + 4] = Math.addExact(table[at + 4], units);
        if (4L * size > 3L << slotBits) {
            grow();
        }
    }

    private void grow() {
        long[] old = table;
        slotBits++;
        table = new long[LONGS_PER_SUM << slotBits];
        size = 0;
        for (int at = 0; at < old.length; at += LONGS_PER_SUM) {
            if (old[at + 1] != 0) {
                add(
                        (int) (old[at + 1] >>> Integer.SIZE),
                        old[at],
                        old[at + 2],
                        (int) old[at + 1],
                        old[at + 3],
                        old[at + 4]);
            }
        }
    }

    void writeTo(PartStore.Writer writer) {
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
