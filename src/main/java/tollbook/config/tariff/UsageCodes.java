package tollbook.config.tariff;

/** The invoice codes of timed and counted usage. */
public final class UsageCodes {
    public static final String TOLL = "toll";
    public static final String TOLL_FREE = "toll-free";
    public static final String CARD_MINUTES = "card.minutes";
    public static final String LOCAL_MESSAGE = "local.message";

    private UsageCodes() {}

    /**
     * Timed local usage: {@code local.band5.peak}, {@code local.band5}, {@code local.peak} or {@code local.minutes}.
     *
     * @param period "" if the price is the same at all times
     */
    public static String local(int band, String period) {
        String detail = (band == LocalArea.NO_BAND ? "" : ".band" + band) + (period.isEmpty() ? "" : "." + period);
        return CodeClass.LOCAL.label() + (detail.isEmpty() ? ".minutes" : detail);
    }
}
