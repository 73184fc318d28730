package tollbook.input;

import java.util.Collection;
import java.util.concurrent.atomic.AtomicInteger;

/** Words the fault for a name that a long table lacks. Thread-safe. */
public final class Suggestions {
    /** Each suggestion searches every name, so a wholly wrong table gets only a few. */
    private static final int MOST = 50;

    private final AtomicInteger misses = new AtomicInteger();

    /** For example: unknown account 'BUS-9'; add it to accounts.csv, or did you mean 'BUS-1'? */
    public String unknown(String what, String name, Collection<String> known, String table) {
        String nearest = misses.incrementAndGet() > MOST ? null : Spelling.nearest(name, known);
        return "unknown " + what + " " + Spelling.quote(name) + "; add it to " + table
                + (nearest == null ? "" : ", or did you mean '" + nearest + "'?");
    }
}
