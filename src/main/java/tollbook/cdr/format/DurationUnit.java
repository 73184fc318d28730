package tollbook.cdr.format;

/** How a format writes a duration. */
public enum DurationUnit {
    /** With up to three decimals, or as hours:minutes:seconds. */
    SECONDS(1000),
    TENTHS(100),
    HUNDREDTHS(10),
    MILLISECONDS(1),
    /** Minutes, then two digits of seconds, then one digit of tenths: 0002305 is 2 minutes 30.5 seconds. */
    MMMMSST(100);

    private final int millis;

    DurationUnit(int millis) {
        this.millis = millis;
    }

    /** The milliseconds that a written 1 stands for. */
    public int millis() {
        return millis;
    }
}
