package tollbook.billing.invoice;

/** The units that billing gives to invoice lines. A tariff may name other units for its one-time charges. */
public final class QuantityUnits {
    public static final String MINUTE = "minute";
    public static final String CALL = "call";
    public static final String DAY = "day";
    public static final String MONTH = "month";
    /** A telephone line, for a fee or tax on each. */
    public static final String LINE = "line";
    /** For a percentage: the quantity is the dollars that it is taken of, and the rate is the fraction. */
    public static final String DOLLAR = "dollar";
    /** For a single amount that is not a quantity times a rate. */
    public static final String TOTAL = "total";
    /** As {@link #TOTAL}, for an amount that is given back. */
    public static final String CREDIT = "credit";

    private QuantityUnits() {}
}
