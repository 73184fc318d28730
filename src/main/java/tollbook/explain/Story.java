package tollbook.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Labelled facts in the order in which they are to be read. */
public final class Story {
    private final List<Fact> facts = new ArrayList<>();

    /** A label, which is "" for a line that goes on from the one before, and its text. */
    public record Fact(String label, String text) {}

    Story add(String label, String text) {
        facts.add(new Fact(label, text.replaceAll("\\p{Cntrl}", " ")));
        return this;
    }

    void addAll(Story other) {
        facts.addAll(other.facts);
    }

    public List<Fact> facts() {
        return Collections.unmodifiableList(facts);
    }
}
