package tollbook.operations.report;

import tollbook.rating.result.CallCost;

/** The revenue and cost of some calls. Amounts are in {@code Money} units. One thread adds, and then it is only read. */
public final class MarginTotals {
    private long calls;
    private long durationMillis;
    private long revenueUnits;
    private long costUnits;
    private long callsBelowCost;
    private long lossUnits;
    private long callsWithNoCost;
    private long revenueWithNoCostUnits;

    MarginTotals() {}

    /** @param cost packed by {@link CallCost} */
    void addCall(long millis, long chargeUnits, long cost) {
        calls++;
        durationMillis += millis;
        revenueUnits = Math.addExact(revenueUnits, chargeUnits);
        costUnits = Math.addExact(costUnits, CallCost.units(cost));
        if (!CallCost.isKnown(cost)) {
            callsWithNoCost++;
            revenueWithNoCostUnits += chargeUnits;
        } else if (CallCost.units(cost) > chargeUnits) {
            callsBelowCost++;
            lossUnits += CallCost.units(cost) - chargeUnits;
        }
    }

    MarginTotals addAll(MarginTotals other) {
        calls += other.calls;
        durationMillis += other.durationMillis;
        revenueUnits = Math.addExact(revenueUnits, other.revenueUnits);
        costUnits = Math.addExact(costUnits, other.costUnits);
        callsBelowCost += other.callsBelowCost;
        lossUnits += other.lossUnits;
        callsWithNoCost += other.callsWithNoCost;
        revenueWithNoCostUnits += other.revenueWithNoCostUnits;
        return this;
    }

    public long calls() {
        return calls;
    }

    public long durationMillis() {
        return durationMillis;
    }

    /** The calls' charges, before allowances, discounts and taxes. */
    public long revenueUnits() {
        return revenueUnits;
    }

    public long costUnits() {
        return costUnits;
    }

    /** Too high by the unknown cost of {@link #callsWithNoCost}. */
    public long marginUnits() {
        return revenueUnits - costUnits;
    }

    public long callsBelowCost() {
        return callsBelowCost;
    }

    /** How much more the calls below cost cost than they were charged. */
    public long lossUnits() {
        return lossUnits;
    }

    public long callsWithNoCost() {
        return callsWithNoCost;
    }

    public long revenueWithNoCostUnits() {
        return revenueWithNoCostUnits;
    }
}
