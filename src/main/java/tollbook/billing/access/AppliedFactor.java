package tollbook.billing.access;

import java.math.BigDecimal;

/**
 * A PIU or PVU percentage that is applied to some traffic, and where that percentage came from.
 *
 * @param source words for {@code explain} to show after the figure, such as "piu-8yy, factors.csv:4"
 */
public record AppliedFactor(BigDecimal percent, Basis basis, String source) {
    /** The kind of source. The names are stored. */
    public enum Basis {
        /** The calls' own numbers show their jurisdiction, so the percentage is 0 or 100. */
        CALL_DETAIL,
        /** Measured on the carrier's other minutes, whose numbers do show a jurisdiction. */
        MEASURED,
        /** A row of factors.csv. */
        REPORTED,
        /** The default, as the carrier has reported no factor. */
        DEFAULT,
        /** The tariff has no PVU, or the traffic is queries. */
        NOT_APPLIED
    }

    BigDecimal partOf(BigDecimal quantity) {
        return quantity.multiply(percent).movePointLeft(2);
    }
}
