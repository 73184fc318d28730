package tollbook.billing.access;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tollbook.config.customer.JurisdictionFactors;

/**
 * A PIU, PLU or PVU percentage that is applied to some traffic, and where that percentage came from.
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
        /** The tariff has no such factor, or none for this traffic. */
        NOT_APPLIED
    }

    static final AppliedFactor NOT_APPLIED = new AppliedFactor(BigDecimal.ZERO, Basis.NOT_APPLIED, "does not apply");

    /** A row of factors.csv, or the tariff's default if there is none. */
    static AppliedFactor of(String name, JurisdictionFactors.@Nullable Factor report, BigDecimal defaultPercent) {
        return report == null
                ? new AppliedFactor(defaultPercent, Basis.DEFAULT, "no " + name + ", so the tariff's default")
                : new AppliedFactor(report.percent(), Basis.REPORTED, name + ", " + report.origin());
    }

    BigDecimal partOf(BigDecimal quantity) {
        return quantity.multiply(percent).movePointLeft(2);
    }
}
