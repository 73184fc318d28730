package tollbook.operations.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The lines of an explanation, each with a label, in reading order. */
public final class Explanation {
    private final List<Entry> entries = new ArrayList<>();

    /** One line. The label is "" if the line continues the previous one. */
    public record Entry(String label, String text) {}

    Explanation add(String label, String text) {
        entries.add(new Entry(label, text.replaceAll("\\p{Cntrl}", " ").replace("$-", "-$")));
        return this;
    }

    void addAll(Explanation other) {
        entries.addAll(other.entries);
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }
}
