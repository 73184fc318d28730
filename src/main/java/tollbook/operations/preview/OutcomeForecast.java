package tollbook.operations.preview;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.PartColumns;
import tollbook.operations.intake.FilePreview;
import tollbook.operations.search.SuspenseCounts;

/** What rating would make of the records of one file. {@link Forecaster} fills it. Not thread-safe. */
public final class OutcomeForecast {
    private static final int MAX_CAUSES = 5000;

    private final OutcomeTally outcomes = new OutcomeTally();
    private final SuspenseCounts causes = new SuspenseCounts(MAX_CAUSES);
    private final Map<Long, ShownRow> firstRows = new TreeMap<>();
    private final int maxRows;

    /** How many of the file's records have been read. */
    long recordsRead;

    private long answeredWhenJoined;
    private long millisWhenJoined;

    /** A record as it is after call assembly, and what would become of it. */
    public record ShownRow(FilePreview.Row row, Outcome outcome) {}

    OutcomeForecast(int maxRows) {
        this.maxRows = maxRows;
    }

    /** Counts the record that has this index in its file. */
    void add(long index, Outcome outcome, CallBlock calls, int row) {
        outcomes.add(outcome, 1);
        if (index < maxRows) {
            firstRows.put(index, new ShownRow(FilePreview.Row.of(calls, row), outcome));
        }
        if (calls.isPart(row)
                && PartColumns.outcomeAlone(calls.parts.kind[row]) != null
                && calls.presetOutcome[row] == 0
                && calls.durationMillis[row] > 0) {
            answeredWhenJoined++;
            millisWhenJoined += calls.durationMillis[row];
        }
    }

    public OutcomeTally outcomes() {
        return outcomes;
    }

    public SuspenseCounts causes() {
        return causes;
    }

    public List<ShownRow> firstRows() {
        return List.copyOf(firstRows.values());
    }

    /** The records that are answered calls only with their partners, such as an INVITE with its BYE. */
    public long answeredWhenJoined() {
        return answeredWhenJoined;
    }

    public long millisWhenJoined() {
        return millisWhenJoined;
    }
}
