package tollbook.operations.report;

import java.util.Arrays;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;

/**
 * Counts of records and their total duration, by status. A duration that could not be read counts as 0. For one thread.
 */
public final class RecordTotals {
    private final OutcomeTally records = new OutcomeTally();
    private final long[] durationMillis = new long[RecordStatus.values().length];

    void add(Outcome outcome, long durationMillis) {
        records.add(outcome, 1);
        this.durationMillis[outcome.status().ordinal()] += Math.max(0, durationMillis);
    }

    RecordTotals plus(RecordTotals other) {
        records.addAll(other.records);
        Arrays.setAll(durationMillis, i -> durationMillis[i] + other.durationMillis[i]);
        return this;
    }

    public OutcomeTally records() {
        return records;
    }

    public long durationMillis(RecordStatus status) {
        return durationMillis[status.ordinal()];
    }

    public long durationMillis() {
        return Arrays.stream(durationMillis).sum();
    }
}
