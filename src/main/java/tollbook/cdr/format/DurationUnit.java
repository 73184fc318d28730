package tollbook.cdr.format;

/** How a format writes a length of time. */
public enum DurationUnit {
    /** With up to three decimals, or as hours:minutes:seconds. */
    SECONDS(1000),
    TENTHS(100),
    HUNDREDTHS(10),
    MILLISECONDS(1),
    /** Minutes, then two digits of seconds, then one of tenths. */
    MMMMSST(100);

    private final int millis;

    DurationUnit(int millis) {
        this.millis = millis;
    }

    /** What the last digit stands for. */
    public int millis() {
        return millis;
    }
}
