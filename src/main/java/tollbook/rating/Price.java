package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.Rate;

/**
 * A tariff's rate, ready to charge a call: no charge, a price for each call, or a {@link TimedPrice}. Immutable.
 *
 * <p>This is one final class, and not an interface with three implementations, so that the call to {@link #charge} in
 * the rating loop is direct. {@link PriceCompiler} makes the instances.
 */
final class Price {
    /** For calls that the monthly price covers. It adds no charge, not even one of zero. */
    static final Price NO_CHARGE = new Price(new int[0], 0, null, 0);

    /** Marks a call to a code that a deck blocks. It is never charged. */
    static final Price BLOCKED = new Price(new int[0], 0, null, 0);

    /** The one meter of a price for each call. Empty for the other two kinds. */
    private final int[] meters;

    private final long unitsPerCall;
    private final @Nullable TimedPrice timed;
    private final long freeUnderMillis;

    private Price(int[] meters, long unitsPerCall, @Nullable TimedPrice timed, long freeUnderMillis) {
        this.freeUnderMillis = freeUnderMillis;
        this.meters = meters;
        this.unitsPerCall = unitsPerCall;
        this.timed = timed;
    }

    static Price perCall(int meter, Rate.PerCall rate) {
        return new Price(new int[] {meter}, rate.units(), null, rate.freeUnderMillis());
    }

    static Price timed(TimedPrice timed, long freeUnderMillis) {
        return new Price(new int[0], 0, timed, freeUnderMillis);
    }

    void charge(RetailCall call) {
        if (call.durationMillis < freeUnderMillis) {
            if (call.trace != null) {
                call.trace.onTooShort(freeUnderMillis);
            }
        } else if (timed != null) {
            timed.charge(call);
        } else if (meters.length > 0) {
            call.charge(meters[0], 1, unitsPerCall);
        }
    }
}
