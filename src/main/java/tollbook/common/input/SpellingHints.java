package tollbook.common.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Helps with a name that is not known, by offering the nearest one or all of them. */
public final class SpellingHints {
    private static final int MAX_NAMES_LISTED = 24;
    private static final int MAX_QUOTED_CHARS = 60;

    private SpellingHints() {}

    /** For example: unknown plan 'res-basik'; did you mean 'res-basic'? */
    public static String unknownName(String what, String name, Collection<String> known) {
        return unknownName(what, name, known, "check its spelling");
    }

    /** As above, with a remedy for when there is nothing to offer. */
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

    /** A value in quotes, on one line and of readable length. */
    public static String quote(String value) {
        String shown = value.length() > MAX_QUOTED_CHARS ? value.substring(0, MAX_QUOTED_CHARS) + "..." : value;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** The known name that is a slip or two of the keyboard away, if any is. */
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
