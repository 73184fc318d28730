package tollbook.rating.result;

import tollbook.cdr.call.Outcome;
import tollbook.config.numbering.Jurisdiction;

/**
 * Packs what rating decided about a record into one long, and unpacks it. The value is stored, so its layout may not
 * change.
 *
 * <pre>
 * bits 0-5    Outcome (0 is RATED)
 * bits 6-9    CallClass
 * bits 10-12  Jurisdiction
 * bits 13-19  local band
 * bits 20-    rate period, as an index into the dictionary's ratePeriods
 * </pre>
 */
public final class RatingDecision {
    private static final Outcome[] OUTCOMES = Outcome.values();
    private static final CallClass[] CLASSES = CallClass.values();
    private static final Jurisdiction[] JURISDICTIONS = Jurisdiction.values();

    private RatingDecision() {}

    /** The decision for a record that is not rated, which has only an outcome. */
    public static long of(Outcome outcome) {
        return outcome.ordinal();
    }

    public static long rated(CallClass callClass, Jurisdiction jurisdiction) {
        return (long) callClass.ordinal() << 6 | (long) jurisdiction.ordinal() << 10;
    }

    public static long withBand(long decision, int band) {
        return decision | (long) band << 13;
    }

    public static long withRatePeriod(long decision, int ratePeriod) {
        return decision | (long) ratePeriod << 20;
    }

    public static Outcome outcome(long decision) {
        return OUTCOMES[outcomeOrdinal(decision)];
    }

    public static int outcomeOrdinal(long decision) {
        return (int) decision & 0x3F;
    }

    public static boolean isRated(long decision) {
        return outcomeOrdinal(decision) == 0;
    }

    public static CallClass callClass(long decision) {
        return CLASSES[(int) decision >> 6 & 0xF];
    }

    public static Jurisdiction jurisdiction(long decision) {
        return JURISDICTIONS[(int) decision >> 10 & 7];
    }

    public static int band(long decision) {
        return (int) decision >> 13 & 0x7F;
    }

    public static int ratePeriod(long decision) {
        return (int) (decision >> 20);
    }

    /**
     * Drops the rate period, whose index differs between dictionaries, so that decisions from two runs can be compared.
     */
    public static long withoutRatePeriod(long decision) {
        return decision & 0xFFFFF;
    }
}
