package tollbook.rating;

import java.util.BitSet;
import java.util.SortedSet;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CarrierCode;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;

/** Tells whose toll a call is when it was dialed with a carrier's code, as 101XXXX. Immutable. */
final class CarrierCodes {
    private static final int CODES = 10_000;

    private final BitSet others = new BitSet(CODES);
    private final boolean ownAreListed;

    CarrierCodes(Configuration configuration) {
        SortedSet<Integer> own = configuration.settings().ownCarrierCodes();
        ownAreListed = own != null;
        if (own == null) {
            configuration.access().carriers().stream()
                    .mapToInt(Carrier::code)
                    .filter(code -> !CarrierCode.isOcn(code))
                    .forEach(others::set);
        } else {
            others.set(0, CODES);
            own.forEach(others::clear);
        }
    }

    boolean isDialedWithAnothers(long attributes) {
        return CallAttributes.isDialAround(attributes) && others.get(CallAttributes.cic(attributes));
    }

    /** Whether the call has a code that is taken for ours only because no table says whose it is. */
    boolean isDialedWithUnlisted(long attributes) {
        return CallAttributes.isDialAround(attributes) && !ownAreListed && !others.get(CallAttributes.cic(attributes));
    }
}
