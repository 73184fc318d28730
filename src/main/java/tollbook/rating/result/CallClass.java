package tollbook.rating.result;

import tollbook.common.Labels;

/** The kind of a rated call. Segments store the ordinal, so add constants only at the end. */
public enum CallClass {
    NONE,
    LOCAL,
    TOLL,
    TOLL_FREE,
    CARD,
    DIRECTORY,
    OPERATOR,
    FEATURE,
    FREE,
    ACCESS,
    INBOUND;

    private final String label = ordinal() == 0 ? "" : Labels.of(this);

    public String label() {
        return label;
    }
}
