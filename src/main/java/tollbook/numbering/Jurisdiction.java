package tollbook.numbering;

import tollbook.support.Labels;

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

    private final String label = ordinal() == 0 ? "" : Labels.of(this);

    public String label() {
        return label;
    }

    /** For toll-free, card and access calls, which ignore the LATA. */
    public static Jurisdiction byState(Place from, Place to) {
        if (!from.isKnown() || !to.isKnown()) {
            return UNKNOWN;
        }
        if (from.stateId() == Place.ABROAD || to.stateId() == Place.ABROAD) {
            return INTERNATIONAL;
        }
        return from.stateId() == to.stateId() ? INTRASTATE : INTERSTATE;
    }

    /** A call between states is interstate even inside one LATA. */
    public static Jurisdiction ofToll(Place from, Place to) {
        Jurisdiction byState = byState(from, to);
        return byState == INTRASTATE && from.hasCenter() && from.lata() == to.lata() ? INTRALATA : byState;
    }
}
