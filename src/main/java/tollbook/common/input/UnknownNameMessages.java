package tollbook.common.input;

import java.util.Collection;
import java.util.concurrent.atomic.AtomicInteger;

/** Builds the message for a name that is missing from a long table, such as accounts.csv. Thread-safe. */
public final class UnknownNameMessages {
    /** Each suggestion searches all the names, so only the first few unknown names get a suggestion. */
    private static final int MAX_SUGGESTIONS = 50;

    private final AtomicInteger misses = new AtomicInteger();

    /** For example: unknown account 'BUS-9'; add it to accounts.csv, or did you mean 'BUS-1'? */
    public String unknownName(String what, String name, Collection<String> known, String table) {
        String nearest = misses.incrementAndGet() > MAX_SUGGESTIONS ? null : SpellingHints.nearest(name, known);
        return "unknown " + what + " " + SpellingHints.quote(name) + "; add it to " + table
                + (nearest == null ? "" : ", or did you mean '" + nearest + "'?");
    }
}
