package tollbook.operations.preview;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts how often each of a limited number of short texts is seen, with one example of where. Not thread-safe. */
final class Sightings {
    private static final int MAX_TEXTS = 1000;
    private static final int MAX_TEXT_CHARS = 80;

    private final Map<String, Sighting> byText = new HashMap<>();
    private boolean incomplete;

    /** A text, its count, and the first example that was given for it, or "". */
    record Sighting(String text, long count, String example) {}

    void add(String text, String example) {
        Sighting earlier = byText.get(text);
        if (earlier != null) {
            byText.put(
                    text, new Sighting(text, earlier.count + 1, earlier.example.isEmpty() ? example : earlier.example));
        } else if (byText.size() < MAX_TEXTS && text.length() <= MAX_TEXT_CHARS) {
            byText.put(text, new Sighting(text, 1, example));
        } else {
            incomplete = true;
        }
    }

    List<Sighting> mostCommonFirst() {
        return byText.values().stream()
                .sorted(Comparator.comparingLong(Sighting::count).reversed().thenComparing(Sighting::text))
                .toList();
    }

    /** Whether some text was left out, as too long or as one too many. */
    boolean isIncomplete() {
        return incomplete;
    }
}
