package tollbook.billing.usage;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tollbook.rating.result.ChargeColumns;

/**
 * A table of the quantity and exact amount that each payer has on each meter. For one thread while it is filled.
 *
 * <p>Each meter's column is cut into pages of 4,096 payers, and a page is allocated on first use. Most lines use few of
 * the meters, so most pages never exist. A page holds two longs for each payer: the quantity, then the money units.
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

    /** Adds a block's charges. Their payer and meter indexes must already be mapped to this table's. */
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

    /** Adds another thread's totals. Its pages may be taken over, so {@code other} must not be used again. */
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

    private long value(int payer, int meter, int field) {
        long[] page = pages[(payer >> PAGE_SHIFT) * meters + meter];
        return page == null ? 0 : page[2 * (payer & PAGE_MASK) + field];
    }

    /** The meters that any payer has used. */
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
