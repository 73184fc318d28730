package tollbook.rating;

import java.util.BitSet;
import java.util.function.Consumer;
import tollbook.cdr.call.CallAttributes;

/** Warns, once for each code, of toll that was dialed with a 101XXXX code that no table lists. Thread-safe. */
public final class UnlistedCodeWarnings {
    /** The remedy is the same for all codes, so more warnings would say nothing new. */
    private static final int MAX_WARNINGS = 10;

    private final Consumer<String> warn;
    private final BitSet warned = new BitSet();

    public UnlistedCodeWarnings(Consumer<String> warn) {
        this.warn = warn;
    }

    /** Gives the warnings for the calls that a rater has rated since it was last checked. */
    public void check(CallRater rater) {
        BitSet codes = rater.unlistedCarrierCodes();
        if (!codes.isEmpty()) {
            codes.stream().forEach(this::warnOnce);
            codes.clear();
        }
    }

    private synchronized void warnOnce(int code) {
        if (!warned.get(code) && warned.cardinality() < MAX_WARNINGS) {
            warned.set(code);
            String cic = CallAttributes.formatCic(code);
            warn.accept("Toll dialed with 101" + cic + " is billed as yours, since carrier " + cic
                    + " is not in carriers.csv. List your own codes as own_carrier_codes in tollbook.yml;"
                    + " toll dialed with any other is then skipped.");
        }
    }
}
