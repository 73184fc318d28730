package tollbook.billing.access;

import java.math.BigDecimal;
import tollbook.config.numbering.Jurisdiction;

/** A quantity of traffic, divided among its jurisdictions. The parts are exact, so they add up to the whole. */
public record JurisdictionSplit(BigDecimal interstate, BigDecimal local, BigDecimal voip, BigDecimal intrastate) {
    /**
     * Applies the PIU, the PLU to the rest, and the PVU to what is then left. 10,000 minutes at PIU 20, PLU 70 and PVU 25
     * give 2,000, 5,600, 600 and 1,800.
     */
    public static JurisdictionSplit of(BigDecimal quantity, AppliedFactor piu, AppliedFactor plu, AppliedFactor pvu) {
        BigDecimal interstate = piu.partOf(quantity);
        BigDecimal local = plu.partOf(quantity.subtract(interstate));
        BigDecimal toll = quantity.subtract(interstate).subtract(local);
        return new JurisdictionSplit(interstate, local, pvu.partOf(toll), toll.subtract(pvu.partOf(toll)));
    }

    public BigDecimal partIn(Jurisdiction jurisdiction) {
        return switch (jurisdiction) {
            case INTERSTATE -> interstate;
            case LOCAL -> local;
            case INTRASTATE_VOIP -> voip;
            default -> intrastate;
        };
    }
}
