package tollbook.billing.access;

import java.math.BigDecimal;

/** Some traffic in its three jurisdictions. Each part is exact, so they add up to the whole. */
public record JurisdictionSplit(BigDecimal interstate, BigDecimal voip, BigDecimal intrastate) {
    /** PIU comes first, then PVU on what is left. */
    public static JurisdictionSplit of(BigDecimal quantity, AppliedFactor piu, AppliedFactor pvu) {
        BigDecimal interstate = piu.partOf(quantity);
        BigDecimal inState = quantity.subtract(interstate);
        return new JurisdictionSplit(interstate, pvu.partOf(inState), inState.subtract(pvu.partOf(inState)));
    }
}
