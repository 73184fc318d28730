package tollbook.config.tariff;

/** The invoice codes of calls, as the text that rating stores. {@link ChargeCode} has those of per-use charges. */
public final class UsageCodes {
    public static final String TOLL = "toll";
    public static final String TOLL_FREE = "toll-free";
    public static final String INBOUND = "inbound";
    public static final String CARD_MINUTES = "card.minutes";
    public static final String LOCAL_MESSAGE = "local.message";

    /** No line has this code. By it, a month's rule covers calls to other people's toll-free numbers. */
    public static final String FREE = "free";

    private UsageCodes() {}

    /**
     * The code of timed local usage: {@code local.band5.peak}, {@code local.band5}, {@code local.peak} or {@code
     * local.minutes}.
     *
     * @param period the rate period, or "" if the price is the same at all times
     */
    public static String local(int band, String period) {
        String detail = (band == LocalArea.NO_BAND ? "" : ".band" + band) + (period.isEmpty() ? "" : "." + period);
        return CodeClass.LOCAL.label() + (detail.isEmpty() ? ".minutes" : detail);
    }
}
