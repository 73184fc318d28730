package tollbook.rating;

import org.jspecify.annotations.Nullable;

/** A rate compiled against the meters that it feeds. One class for every kind, so that calls to it are direct. */
final class Price {
    static final Price NO_CHARGE = new Price(new int[0], 0, null);

    private final int[] meters;
    private final long unitsPerCall;
    private final @Nullable TimedPrice timed;

    private Price(int[] meters, long unitsPerCall, @Nullable TimedPrice timed) {
        this.meters = meters;
        this.unitsPerCall = unitsPerCall;
        this.timed = timed;
    }

    static Price perCall(int meter, long units) {
        return new Price(new int[] {meter}, units, null);
    }

    static Price timed(TimedPrice timed) {
        return new Price(new int[0], 0, timed);
    }

    void charge(RetailCall call) {
        if (timed != null) {
            timed.charge(call);
        } else if (meters.length > 0) {
            call.charge(meters[0], 1, unitsPerCall);
        }
    }
}
