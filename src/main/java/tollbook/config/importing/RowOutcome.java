package tollbook.config.importing;

/** Whether a row of an imported file was used, or why it was not. */
public enum RowOutcome {
    USED("used"),
    OTHER_STATE("outside --state"),
    NOT_ASSIGNED("not assigned"),
    NOT_IN_SERVICE("not in service"),
    NO_PLACE("not geographic"),
    ABROAD("outside the US, where the area code is enough"),
    PENDING("not yet in effect (see --as-of)"),
    BAD("bad");

    public final String label;

    RowOutcome(String label) {
        this.label = label;
    }
}
