package tollbook.billing.usage;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tollbook.rating.result.ChargeColumns;

/**
 * The quantity and exact amount of each meter for each payer. For one thread while it is filled.
 *
 * <p>Each meter has a column, cut into pages that exist only once something is added. Most lines use few of the
 * meters, so this stays a fraction of the full table, and adding is still two indexed reads.
 */
final class RetailTotals {
    private static final int PAGE_SHIFT = 12;
    private static final int PAGE_MASK = (1 << PAGE_SHIFT) - 1;

    private final int meters;
    private final long[] @Nullable [] pages;

    RetailTotals(int payers, int meters) {
        this.meters = meters;
        pages = new long[Math.multiplyExact((payers >> PAGE_SHIFT) + 1, meters)][];
    }

    /** Adds charges whose payers and meters are these totals' own. */
    void add(ChargeColumns charges) {
        for (int i = 0; i < charges.count; i++) {
            int index = ((int) charges.payer[i] >> PAGE_SHIFT) * meters + (int) charges.meter[i];
            long[] page = pages[index];
            if (page == null) {
                page = new long[2 << PAGE_SHIFT];
                pages[index] = page;
            }
            int at = 2 * ((int) charges.payer[i] & PAGE_MASK);
            page[at] += charges.quantity[i];
            page[at + 1] = Math.addExact(page[at + 1], charges.units[i]);
        }
    }

    /** Adds another's totals, whose pages it may take over. */
    void mergeFrom(RetailTotals other) {
        for (int index = 0; index < pages.length; index++) {
            long[] mine = pages[index];
            long[] theirs = other.pages[index];
            if (mine == null) {
                pages[index] = theirs;
            } else if (theirs != null) {
                for (int at = 0; at < mine.length; at++) {
                    mine[at] = Math.addExact(mine[at], theirs[at]);
                }
            }
        }
    }

    long quantity(int payer, int meter) {
        return value(payer, meter, 0);
    }

    long units(int payer, int meter) {
        return value(payer, meter, 1);
    }

    private long value(int payer, int meter, int which) {
        long[] page = pages[(payer >> PAGE_SHIFT) * meters + meter];
        return page == null ? 0 : page[2 * (payer & PAGE_MASK) + which];
    }

    /** The meters that anyone has used. */
    BitSet usedMeters() {
        BitSet used = new BitSet();
        for (int index = 0; index < pages.length; index++) {
            if (pages[index] != null) {
                used.set(index % meters);
            }
        }
        return used;
    }
}
