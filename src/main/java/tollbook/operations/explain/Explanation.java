package tollbook.operations.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Labelled facts in the order in which they are to be read. */
public final class Explanation {
    private final List<Entry> entries = new ArrayList<>();

    /** A label, which is "" for a line that goes on from the one before, and its text. */
    public record Entry(String label, String text) {}

    Explanation add(String label, String text) {
        entries.add(new Entry(label, text.replaceAll("\\p{Cntrl}", " ")));
        return this;
    }

    void addAll(Explanation other) {
        entries.addAll(other.entries);
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }
}
