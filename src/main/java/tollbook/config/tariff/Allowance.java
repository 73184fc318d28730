package tollbook.config.tariff;

import java.util.List;

/**
 * A tariff's rule for a credit that is worked out from the month's usage lines: free usage, a cap, or the rounding of a
 * total. Billing applies the rule in {@code AllowanceCredit}.
 *
 * @param code the code of the credit's own line, such as {@code allowance.minutes}
 * @param covers the usage codes that the credit applies to
 * @param limit in money units, seconds or calls, as the kind says
 * @param requiredFeature a feature that the line must have, or ""
 * @param pooled whether an account's lines share one credit, with the limit counted once for each telephone number
 */
public record Allowance(
        InvoiceCode code,
        String name,
        String ref,
        List<CodePattern> covers,
        Kind kind,
        long limit,
        String requiredFeature,
        boolean pooled) {

    /** How the credit is worked out. */
    public enum Kind {
        /** Gives back the charges up to the limit. */
        DOLLARS,
        /** Gives back the price of the minutes up to the limit. */
        MINUTES,
        /** Gives back the price of the calls up to the limit. */
        CALLS,
        /** Gives back the charges above the limit. */
        CAP,
        /** Adds or removes the cents by which the rounded lines miss their unrounded sum. */
        ROUND_TOTAL
    }

    public boolean appliesTo(InvoiceCode usageCode) {
        return CodePattern.anyMatches(covers, usageCode);
    }
}
