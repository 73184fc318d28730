package tollbook.report;

import java.util.Arrays;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.call.Tally;

/** Records and their answered time, by status. For one thread. */
public final class Flow {
    private final Tally records = new Tally();
    private final long[] millis = new long[Status.values().length];

    void add(Outcome outcome, long durationMillis) {
        records.add(outcome, 1);
        millis[outcome.status().ordinal()] += Math.max(0, durationMillis);
    }

    Flow plus(Flow other) {
        records.addAll(other.records);
        Arrays.setAll(millis, i -> millis[i] + other.millis[i]);
        return this;
    }

    public Tally records() {
        return records;
    }

    public long millis(Status status) {
        return millis[status.ordinal()];
    }

    public long millis() {
        return Arrays.stream(millis).sum();
    }
}
