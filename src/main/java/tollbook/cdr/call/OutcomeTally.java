package tollbook.cdr.call;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.common.Labels;

/** Counts records by outcome. Not thread-safe. */
public final class OutcomeTally {
    private final long[] counts = new long[Outcome.ALL.size()];

    public void add(Outcome outcome, long records) {
        counts[outcome.ordinal()] += records;
    }

    public void addAll(OutcomeTally other) {
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    }

    public void clear() {
        Arrays.fill(counts, 0);
    }

    public long count(Outcome outcome) {
        return counts[outcome.ordinal()];
    }

    public long count(RecordStatus status) {
        return Outcome.ALL.stream()
                .filter(outcome -> outcome.status() == status)
                .mapToLong(this::count)
                .sum();
    }

    public long total() {
        return Arrays.stream(counts).sum();
    }

    /** The outcomes whose count is not zero, the most frequent first. */
    public List<Outcome> outcomes() {
        return Outcome.ALL.stream()
                .filter(outcome -> count(outcome) != 0)
                .sorted(Comparator.comparingLong(outcome -> -count(outcome)))
                .toList();
    }

    public static OutcomeTally sum(Collection<OutcomeTally> tallies) {
        OutcomeTally sum = new OutcomeTally();
        tallies.forEach(sum::addAll);
        return sum;
    }

    /** The count for each status, keyed by its label, in the order of {@link RecordStatus}. */
    public Map<String, Long> byStatus() {
        Map<String, Long> countByStatus = new LinkedHashMap<>();
        Arrays.stream(RecordStatus.values()).forEach(status -> countByStatus.put(Labels.of(status), count(status)));
        return countByStatus;
    }
}
