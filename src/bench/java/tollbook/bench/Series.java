package tollbook.bench;

import java.util.ArrayList;
import java.util.List;

/** The timings of one contender. */
final class Series {
    private final String name;
    private final List<Timing> timings = new ArrayList<>();

    Series(String name) {
        this.name = name;
    }

    void add(Timing timing) {
        timings.add(timing);
    }

    double medianSeconds() {
        double[] sorted = sortedSeconds();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private double[] sortedSeconds() {
        return timings.stream().mapToDouble(Timing::seconds).sorted().toArray();
    }

    @Override
    public String toString() {
        double[] sorted = sortedSeconds();
        long peak = timings.stream().mapToLong(Timing::peakKibibytes).max().orElse(0);
        return String.format(
                        "%-18s median %6.2f s (%.2f to %.2f)",
                        name, medianSeconds(), sorted[0], sorted[sorted.length - 1])
                + (peak == 0 ? "" : String.format(", peak %,d MiB", peak / 1024));
    }
}
