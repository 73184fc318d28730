package tollbook.config.importing;

import java.util.Comparator;

/** A rate center as the source files name it: a state, and a short name of at most ten capitals. */
record SourceRateCenter(String state, String name) implements Comparable<SourceRateCenter> {
    private static final Comparator<SourceRateCenter> ORDER =
            Comparator.comparing(SourceRateCenter::state).thenComparing(SourceRateCenter::name);

    @Override
    public int compareTo(SourceRateCenter other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return state + "/" + name;
    }
}
