package tollbook.operations.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tollbook.operations.suspense.SuspenseCause;

/**
 * Counts suspended records by cause. The number of causes is limited, so that a file full of unknown telephone numbers,
 * each a cause of its own, cannot fill the memory. One thread fills it, and afterwards it is only read.
 */
public final class SuspenseCounts {
    private static final int MAX_CAUSES_IN_TOTAL = 20_000;
    private static final Comparator<CauseCount> MOST_COMMON_FIRST = Comparator.comparingLong(CauseCount::records)
            .reversed()
            .thenComparing(count -> count.cause().key());

    private final Map<SuspenseCause, Long> recordsByCause = new HashMap<>();
    private final int maxCauses;
    private long unlistedRecords;

    /** A cause, and the number of suspended records that have it. */
    public record CauseCount(SuspenseCause cause, long records) {}

    public SuspenseCounts(int maxCauses) {
        this.maxCauses = maxCauses;
    }

    /** Adds up the counts of several segments. */
    public static SuspenseCounts sum(Stream<SegmentSummary> summaries) {
        SuspenseCounts total = new SuspenseCounts(MAX_CAUSES_IN_TOTAL);
        summaries.forEachOrdered(summary -> total.addAll(summary.suspense()));
        return total;
    }

    public List<CauseCount> mostCommonFirst() {
        return recordsByCause.entrySet().stream()
                .map(entry -> new CauseCount(entry.getKey(), entry.getValue()))
                .sorted(MOST_COMMON_FIRST)
                .toList();
    }

    /** Returns the number of records whose causes came after the limit was reached. */
    public long unlistedRecords() {
        return unlistedRecords;
    }

    public void add(SuspenseCause cause, long records) {
        if (recordsByCause.size() < maxCauses || recordsByCause.containsKey(cause)) {
            recordsByCause.merge(cause, records, Long::sum);
        } else {
            unlistedRecords += records;
        }
    }

    void addAll(SuspenseCounts other) {
        unlistedRecords += other.unlistedRecords;
        other.recordsByCause.forEach(this::add);
    }

    int listedCauses() {
        return recordsByCause.size();
    }

    /** Returns false only if it is certain that no record has a cause with this key. */
    boolean mayInclude(String causeKey) {
        return unlistedRecords > 0
                || recordsByCause.keySet().stream()
                        .anyMatch(cause -> cause.key().equals(causeKey));
    }
}
