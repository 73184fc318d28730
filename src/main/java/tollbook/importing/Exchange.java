package tollbook.importing;

import java.util.Comparator;

/** A rate center as the sources know it: by its state and its name of at most ten capitals. */
record Exchange(String state, String name) implements Comparable<Exchange> {
    private static final Comparator<Exchange> ORDER =
            Comparator.comparing(Exchange::state).thenComparing(Exchange::name);

    @Override
    public int compareTo(Exchange other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return state + "/" + name;
    }
}
