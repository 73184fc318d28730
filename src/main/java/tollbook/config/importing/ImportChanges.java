package tollbook.config.importing;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Notes for the operator about an import: what it changed, and what the operator should check or finish. */
public final class ImportChanges {
    private final Map<Topic, Set<String>> notes = new EnumMap<>(Topic.class);

    /** A kind of note. The report prints its heading above the list of cases. */
    public enum Topic {
        CHANGED_CENTER("Rate centers that LERG 8 changes, which can change the price of a call"),
        CHANGED_PREFIX("Prefixes that change their place"),
        MATCHED_BY_PREFIXES("Names matched by the prefixes that they share; check that each pair is one place"),
        KEPT_PREFIX("Prefixes left as they were, as one of the two rate centers is unmatched;"
                + " if the source is right, correct numbering.csv"),
        DISCONNECTED("Prefixes that are disconnected but kept, for calls made before; remove them when you like"),
        NO_COORDINATES("Rate centers with no LATA or V and H, whose prefixes get only a state;"
                + " import again with LERG 8, or after adding them to rate-centers.csv"),
        NO_ZONE("Rate centers in a state with several time zones, whose prefixes get only a state;"
                + " import again with --zone STATE=ZONE, or after adding them to rate-centers.csv"),
        ASSUMED_ZONE("New rate centers that have their time zone from --zone; correct any that lie in another"),
        NO_AREA_CODE("Area codes with no row, whose unlisted prefixes have no state; import NANPA's area code report");

        public final String heading;

        Topic(String heading) {
            this.heading = heading;
        }
    }

    /** How many rows of a table the import added, changed, and kept as they were. */
    public record RowCounts(int added, int changed, int kept) {
        static <K> RowCounts between(Map<K, ?> before, Map<K, ?> after) {
            int kept = (int) before.entrySet().stream()
                    .filter(row -> row.getValue().equals(after.get(row.getKey())))
                    .count();
            return new RowCounts(after.size() - before.size(), before.size() - kept, kept);
        }

        boolean hasChanges() {
            return added + changed > 0;
        }
    }

    void note(Topic topic, String text) {
        notes.computeIfAbsent(topic, key -> new LinkedHashSet<>()).add(text);
    }

    public Map<Topic, Set<String>> notes() {
        return Collections.unmodifiableMap(notes);
    }
}
