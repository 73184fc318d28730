package tollbook.config.numbering;

import java.util.Arrays;
import tollbook.common.Labels;

/** The jurisdiction of a call, which decides whose rates apply. Ordinals are stored: add constants at the end only. */
public enum Jurisdiction {
    NONE,
    LOCAL,
    INTRALATA,
    INTRASTATE,
    INTERSTATE,
    INTERNATIONAL,
    UNKNOWN,
    INTRASTATE_VOIP;

    /**
     * The rows are: either place is unknown; either place is abroad; both are in the US. The columns are: different
     * states; the same state; the same state and LATA.
     */
    private static final Jurisdiction[] BY_PLACES = {
        UNKNOWN, UNKNOWN, UNKNOWN,
        INTERNATIONAL, INTERNATIONAL, INTERNATIONAL,
        INTERSTATE, INTRASTATE, INTRALATA
    };

    private final String label = ordinal() == 0 ? "" : Labels.of(this);

    public String label() {
        return label;
    }

    /** The jurisdiction between two {@link Place} values, ignoring LATAs, as toll-free, card and access calls do. */
    public static Jurisdiction byState(long from, long to) {
        return between(from, to, 0);
    }

    /**
     * The jurisdiction of a toll call between two {@link Place} values. A call between states is interstate even within
     * one LATA. LATA id 0 means no rate center, and never counts as the same LATA.
     */
    public static Jurisdiction ofToll(long from, long to) {
        return between(from, to, isZero(Place.lataId(from) ^ Place.lataId(to)) & (1 - isZero(Place.lataId(from))));
    }

    /** Uses a table instead of branches, because the processor cannot predict the answer from one call to the next. */
    private static Jurisdiction between(long from, long to, int sameLata) {
        int sameState = isZero(Place.stateId(from) ^ Place.stateId(to));
        // The row: state ids start with 0 for unknown and 1 for abroad, and every US state is 2 or more.
        int row = Math.min(Math.min(Place.stateId(from), Place.stateId(to)), Place.FOREIGN_STATE + 1);
        return BY_PLACES[row * 3 + sameState + (sameState & sameLata)];
    }

    /** Returns 1 for zero and 0 for a positive value, without a branch. */
    private static int isZero(int notNegative) {
        return (notNegative - 1) >>> 31;
    }

    /** The jurisdiction with this {@link #label}. */
    public static Jurisdiction fromLabel(String label) {
        return Arrays.stream(values())
                .filter(jurisdiction -> jurisdiction.label.equals(label))
                .findFirst()
                .orElseThrow();
    }
}
