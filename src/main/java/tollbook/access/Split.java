package tollbook.access;

import java.math.BigDecimal;

/** Some traffic in its three jurisdictions. Each part is exact, so they add up to the whole. */
public record Split(BigDecimal interstate, BigDecimal voip, BigDecimal intrastate) {
    /** PIU comes first, then PVU on what is left. */
    public static Split of(BigDecimal quantity, Share piu, Share pvu) {
        BigDecimal interstate = piu.of(quantity);
        BigDecimal inState = quantity.subtract(interstate);
        return new Split(interstate, pvu.of(inState), inState.subtract(pvu.of(inState)));
    }
}
