package tollbook.rating.result;

import tollbook.common.Labels;

/** The kind of a rated call. The order is stored: add to the end only. */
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
    ACCESS;

    private final String label = ordinal() == 0 ? "" : Labels.of(this);

    public String label() {
        return label;
    }
}
