package tollbook.config.numbering;

import java.util.Arrays;
import tollbook.common.Labels;

/** Whose rules a call falls under. The order is stored: add to the end only. */
public enum Jurisdiction {
    NONE,
    LOCAL,
    INTRALATA,
    INTRASTATE,
    INTERSTATE,
    INTERNATIONAL,
    UNKNOWN,
    INTRASTATE_VOIP;

    /** A row each for: an end is nowhere; an end is abroad; both are in the US. Then other state, same, same LATA. */
    private static final Jurisdiction[] BY_PLACES = {
        UNKNOWN, UNKNOWN, UNKNOWN,
        INTERNATIONAL, INTERNATIONAL, INTERNATIONAL,
        INTERSTATE, INTRASTATE, INTRALATA
    };

    private final String label = ordinal() == 0 ? "" : Labels.of(this);

    public String label() {
        return label;
    }

    /** For toll-free, card and access calls, which ignore the LATA. Takes two {@link Place} values. */
    public static Jurisdiction byState(long from, long to) {
        return between(from, to, 0);
    }

    /** A call between states is interstate even inside one LATA. */
    public static Jurisdiction ofToll(long from, long to) {
        return between(from, to, isZero(Place.lataId(from) ^ Place.lataId(to)) & (1 - isZero(Place.lataId(from))));
    }

    /** A table and not branches, as the answer changes unpredictably from call to call. */
    private static Jurisdiction between(long from, long to, int sameLata) {
        int sameState = isZero(Place.stateId(from) ^ Place.stateId(to));
        int lesserState = Math.min(Math.min(Place.stateId(from), Place.stateId(to)), Place.FOREIGN_STATE + 1);
        return BY_PLACES[lesserState * 3 + sameState + (sameState & sameLata)];
    }

    private static int isZero(int notNegative) {
        return (notNegative - 1) >>> 31;
    }

    /** The one with a {@link #label}. */
    public static Jurisdiction fromLabel(String label) {
        return Arrays.stream(values())
                .filter(one -> one.label.equals(label))
                .findFirst()
                .orElseThrow();
    }
}
