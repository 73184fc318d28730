package tollbook.rating.result;

import tollbook.cdr.call.Outcome;
import tollbook.config.numbering.Jurisdiction;

/**
 * What rating decided about a record, packed into one stored value: outcome (6 bits), class (4), jurisdiction (3),
 * band (7), and the rate period as an index into {@link RatingDictionary#ratePeriods}.
 */
public final class RatingDecision {
    private static final Outcome[] OUTCOMES = Outcome.values();
    private static final CallClass[] CLASSES = CallClass.values();
    private static final Jurisdiction[] JURISDICTIONS = Jurisdiction.values();

    private RatingDecision() {}

    public static long of(Outcome outcome) {
        return outcome.ordinal();
    }

    public static long rated(CallClass callClass, Jurisdiction jurisdiction) {
        return (long) callClass.ordinal() << 6 | (long) jurisdiction.ordinal() << 10;
    }

    public static long withBand(long verdict, int band) {
        return verdict | (long) band << 13;
    }

    public static long withRatePeriod(long verdict, int ratePeriod) {
        return verdict | (long) ratePeriod << 20;
    }

    public static Outcome outcome(long verdict) {
        return OUTCOMES[outcomeOrdinal(verdict)];
    }

    public static int outcomeOrdinal(long verdict) {
        return (int) verdict & 0x3F;
    }

    public static boolean isRated(long verdict) {
        return outcomeOrdinal(verdict) == 0;
    }

    public static CallClass callClass(long verdict) {
        return CLASSES[(int) verdict >> 6 & 0xF];
    }

    public static Jurisdiction jurisdiction(long verdict) {
        return JURISDICTIONS[(int) verdict >> 10 & 7];
    }

    public static int band(long verdict) {
        return (int) verdict >> 13 & 0x7F;
    }

    public static int ratePeriod(long verdict) {
        return (int) (verdict >> 20);
    }

    /** The rate period is an index, which means nothing under another ledger. */
    public static long withoutRatePeriod(long verdict) {
        return verdict & 0xFFFFF;
    }
}
