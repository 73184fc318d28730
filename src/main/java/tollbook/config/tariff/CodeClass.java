package tollbook.config.tariff;

import java.util.Map;
import tollbook.common.Labels;

/**
 * The first word of an {@link InvoiceCode}, which says what sort of charge a line is: {@code LOCAL} for
 * {@code local.band5.peak}. Summaries list the classes in the order given here. The labels are stored and exported.
 */
public enum CodeClass {
    LOCAL,
    TOLL,
    TOLL_FREE,
    INBOUND,
    CARD,
    PAYPHONE,
    DIRECTORY,
    OPERATOR,
    /** One use of a calling feature. A feature's monthly price is {@link #MONTHLY}. */
    FEATURE,
    /** Switched access, which long-distance carriers pay. */
    ACCESS,
    /** Gives back the price of usage that a plan includes. */
    ALLOWANCE,
    /** Gives back the usage charges above a monthly limit. */
    CAP,
    /** Tiers, or a volume discount. */
    DISCOUNT,
    /** A charge on some of the month's calls, such as the very short ones. */
    SURCHARGE,
    /** Makes rounded usage lines add up to their exact total. */
    ROUNDING,
    /** A monthly price, billed in advance for the coming month. */
    MONTHLY,
    /** What the past month's service cost, less what was billed for it in advance. */
    PRORATED,
    /** A one-time charge, a shortfall, a late charge or an early termination charge. */
    CHARGE,
    /** An outage credit, or a monthly credit that a line subscribes to. */
    CREDIT,
    /** A correction to a closed month. */
    ADJUSTMENT,
    FEE,
    TAX,
    /** Any other first word, as in a code that a user mistyped. Billing writes no such line. */
    UNKNOWN;

    private static final Map<String, CodeClass> BY_LABEL = Labels.byLabel(CodeClass.class);

    private final String label = Labels.of(this);

    public static CodeClass fromLabel(String firstWord) {
        return BY_LABEL.getOrDefault(firstWord, UNKNOWN);
    }

    /** The word as it stands in a code, such as {@code toll-free}. */
    public String label() {
        return label;
    }

    /** Whether lines of this class are sums of subscribers' rated calls. */
    public boolean isRetailUsage() {
        return switch (this) {
            case LOCAL, TOLL, TOLL_FREE, INBOUND, CARD, PAYPHONE, DIRECTORY, OPERATOR, FEATURE -> true;
            default -> false;
        };
    }

    /** Whether lines of this class are divided among the usage lines that they were worked out from. */
    public boolean isDividedByCalls() {
        return this == ALLOWANCE || this == CAP || this == DISCOUNT || this == SURCHARGE;
    }
}
