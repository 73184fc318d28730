package tollbook.rating.result;

import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.SupplierColumn;

/**
 * Packs what a call cost us into one long, and unpacks it. The value is stored, so its layout may not change.
 *
 * <pre>
 * bits 0-3  the number of digits in the deck's prefix, or 1 within country code 1; 0 if the call has no cost
 * bits 4-   the cost in money units, or else the {@link Gap}
 * </pre>
 */
public final class CallCost {
    private static final int PREFIX_BITS = 4;
    private static final Gap[] GAPS = Gap.values();

    /** Why a call has no cost. Segments store the ordinal, so add constants only at the end. */
    public enum Gap {
        UNKNOWN_SUPPLIER("suppliers.csv does not list the supplier"),
        NO_SUPPLIER("the record names no supplier"),
        NO_RATE("the supplier's deck has no rate for the call"),
        NO_INBOUND_DECK("the call came in, and the supplier has no inbound_deck"),
        NO_TOLL_FREE_DECK("the call came in toll-free, and the supplier has no toll_free_deck");

        private final String cause;

        Gap(String cause) {
            this.cause = cause;
        }

        public String cause() {
            return cause;
        }
    }

    private CallCost() {}

    public static long of(long units, int prefixDigits) {
        return Math.multiplyExact(units, 1L << PREFIX_BITS) | prefixDigits;
    }

    public static long of(Gap gap) {
        return (long) gap.ordinal() << PREFIX_BITS;
    }

    /** Whether a record is of a kind that has a cost: a rated retail call, and not the use of a feature. */
    public static boolean appliesTo(CallBlock calls, RatedBlock rated, int row) {
        return RatingDecision.isRated(rated.decision[row])
                && CallAttributes.accessBit(calls.attributes[row]) == 0
                && !CallAttributes.service(calls.attributes[row]).isEvent();
    }

    /** Whether a rated call came in to one of our numbers, so that a deck for outgoing calls says nothing of it. */
    public static boolean comesIn(CallBlock calls, RatedBlock rated, int row) {
        CallClass callClass = RatingDecision.callClass(rated.decision[row]);
        // The called number pays for a collect call, and so is ours.
        return callClass == CallClass.INBOUND
                || callClass == CallClass.TOLL_FREE
                || CallAttributes.service(calls.attributes[row]) == CallService.COLLECT;
    }

    /** The packed cost of a row. */
    public static long at(CallBlock calls, RatedBlock rated, int row) {
        return calls.supplier.ids[row] == SupplierColumn.NONE ? of(Gap.NO_SUPPLIER) : rated.cost[row];
    }

    public static boolean isKnown(long cost) {
        return prefixDigits(cost) != 0;
    }

    public static int prefixDigits(long cost) {
        return (int) cost & ((1 << PREFIX_BITS) - 1);
    }

    /** 0 if the cost is not known. */
    public static long units(long cost) {
        return isKnown(cost) ? cost >> PREFIX_BITS : 0;
    }

    /** Only for a cost that is not known. */
    public static Gap gap(long cost) {
        return GAPS[(int) (cost >> PREFIX_BITS)];
    }
}
