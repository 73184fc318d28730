package tollbook.billing.access;

import java.math.BigDecimal;

/**
 * A percentage that splits traffic, and where it came from.
 *
 * @param source in words that follow the figure, such as "piu-8yy, factors.csv:4"
 */
public record AppliedFactor(BigDecimal percent, Basis basis, String source) {
    /** The kind of source. The names are stored. */
    public enum Basis {
        /** The calls' own numbers, so the share is all or nothing. */
        CALL_DETAIL,
        /** The call detail of other minutes. */
        MEASURED,
        /** A row of factors.csv. */
        REPORTED,
        /** What holds when nothing is reported. */
        DEFAULT,
        NOT_APPLIED
    }

    BigDecimal partOf(BigDecimal quantity) {
        return quantity.multiply(percent).movePointLeft(2);
    }
}
