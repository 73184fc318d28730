package tollbook.billing.access;

import java.math.BigDecimal;

/** A quantity of traffic, divided among its three jurisdictions. The parts are exact, so they add up to the whole. */
public record JurisdictionSplit(BigDecimal interstate, BigDecimal voip, BigDecimal intrastate) {
    /** Applies the PIU, then the PVU to the rest. 10,000 minutes at PIU 60 and PVU 25 give 6,000, 1,000 and 3,000. */
    public static JurisdictionSplit of(BigDecimal quantity, AppliedFactor piu, AppliedFactor pvu) {
        BigDecimal interstate = piu.partOf(quantity);
        BigDecimal inState = quantity.subtract(interstate);
        return new JurisdictionSplit(interstate, pvu.partOf(inState), inState.subtract(pvu.partOf(inState)));
    }
}
