package tollbook.numbering;

import org.jspecify.annotations.Nullable;

/**
 * What is known of where a number is. The rate center's figures are copied in, so a call touches one object per end.
 *
 * @param stateId the same for places in one US state or territory; {@link #ABROAD} or {@link #NOWHERE} otherwise
 * @param centerId the rate center's id, or {@link #NO_CENTER}
 */
public record Place(
        int stateId,
        int centerId,
        int lata,
        int v,
        int h,
        String state,
        @Nullable RateCenter center) {
    public static final int NOWHERE = 0;
    public static final int ABROAD = 1;
    public static final int NO_CENTER = -1;

    public static final Place UNKNOWN = of(NOWHERE, "", null);
    public static final Place INTERNATIONAL = of(ABROAD, "", null);

    static Place of(int stateId, String state, @Nullable RateCenter center) {
        return center == null
                ? new Place(stateId, NO_CENTER, 0, 0, 0, state, null)
                : new Place(stateId, center.id(), center.lata(), center.v(), center.h(), state, center);
    }

    public boolean isKnown() {
        return stateId != NOWHERE;
    }

    public boolean hasCenter() {
        return centerId != NO_CENTER;
    }

    @Override
    public String toString() {
        if (center != null) {
            return center.name() + " (LATA " + lata + ")";
        }
        return stateId == NOWHERE ? "not in numbering.csv" : stateId == ABROAD ? "outside the US" : state;
    }
}
