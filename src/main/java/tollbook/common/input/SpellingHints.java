package tollbook.common.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds the message for an unknown name, which suggests the nearest known name or lists them all. */
public final class SpellingHints {
    private static final int MAX_NAMES_LISTED = 24;
    private static final int MAX_QUOTED_CHARS = 60;

    private SpellingHints() {}

    /** For example: unknown plan 'res-basik'; did you mean 'res-basic'? */
    public static String unknownName(String what, String name, Collection<String> known) {
        return unknownName(what, name, known, "check its spelling");
    }

    /** Gives the remedy if no known name is near, and there are none to list or too many. */
    public static String unknownName(String what, String name, Collection<String> known, String remedy) {
        String fault = "unknown " + what + " " + quote(name) + "; ";
        String nearest = nearest(name, known);
        if (nearest != null) {
            return fault + "did you mean '" + nearest + "'?";
        }
        return fault
                + (known.isEmpty() || known.size() > MAX_NAMES_LISTED
                        ? remedy
                        : "use one of: " + String.join(", ", known));
    }

    /** Quotes a value for a message, on one line and shortened if it is long. */
    public static String quote(String value) {
        String shown = value.length() > MAX_QUOTED_CHARS ? value.substring(0, MAX_QUOTED_CHARS) + "..." : value;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** The nearest known name within two edits (one edit for a name under five characters), or null. Ignores case. */
    public static @Nullable String nearest(String name, Collection<String> known) {
        String best = null;
        int bestDistance = name.length() < 5 ? 2 : 3;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) < bestDistance) {
                int distance = editDistance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best;
    }

    /**
     * The Levenshtein distance: the fewest insertions, deletions and replacements that turn one text into the other.
     */
    private static int editDistance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
