package tollbook.call;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.support.Labels;

/** Counts records by outcome. For one thread. */
public final class Tally {
    private final long[] counts = new long[Outcome.ALL.size()];

    public void add(Outcome outcome, long records) {
        counts[outcome.ordinal()] += records;
    }

    public void addAll(Tally other) {
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    }

    public void clear() {
        Arrays.fill(counts, 0);
    }

    public long of(Outcome outcome) {
        return counts[outcome.ordinal()];
    }

    public long of(Status status) {
        return Outcome.ALL.stream()
                .filter(outcome -> outcome.status() == status)
                .mapToLong(this::of)
                .sum();
    }

    public long total() {
        return Arrays.stream(counts).sum();
    }

    /** The outcomes that some record came to, the commonest first. */
    public List<Outcome> outcomes() {
        return Outcome.ALL.stream()
                .filter(outcome -> of(outcome) != 0)
                .sorted(Comparator.comparingLong(outcome -> -of(outcome)))
                .toList();
    }

    public static Tally sum(Collection<Tally> tallies) {
        Tally sum = new Tally();
        tallies.forEach(sum::addAll);
        return sum;
    }

    /** By the statuses' labels, in their order. */
    public Map<String, Long> byStatus() {
        Map<String, Long> counted = new LinkedHashMap<>();
        Arrays.stream(Status.values()).forEach(status -> counted.put(Labels.of(status), of(status)));
        return counted;
    }
}
