package tollbook.config.customer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import tollbook.common.LongIntMap;

/** The rows of lines.csv, with an index by number. Immutable once built. */
public final class SubscriberLines {
    public static final int NO_ROW = LongIntMap.ABSENT;

    private final List<SubscriberLine> rows = new ArrayList<>();
    private final LongIntMap lastRowByNumber = new LongIntMap();
    private int[] earlierRow = new int[16];

    SubscriberLines() {}

    /** Indexes rows that have already been checked. */
    public static SubscriberLines of(List<SubscriberLine> rows) {
        SubscriberLines lines = new SubscriberLines();
        rows.forEach(lines::add);
        return lines;
    }

    void add(SubscriberLine line) {
        int row = rows.size();
        if (row == earlierRow.length) {
            earlierRow = Arrays.copyOf(earlierRow, row * 2);
        }
        rows.add(line);
        earlierRow[row] = lastRowByNumber.get(line.number());
        lastRowByNumber.put(line.number(), row);
    }

    public List<SubscriberLine> all() {
        return Collections.unmodifiableList(rows);
    }

    public SubscriberLine get(int row) {
        return rows.get(row);
    }

    /** The index of one of a number's rows, or {@link #NO_ROW}. Use {@link #nextRow} to visit the others. */
    public int firstRow(long number) {
        return lastRowByNumber.get(number);
    }

    /** The index of another row of the same number, or {@link #NO_ROW} after the last. */
    public int nextRow(int row) {
        return earlierRow[row];
    }

    /** The index of a row in which the number is in service on any day of a range, or {@link #NO_ROW}. */
    public int findRow(long number, int fromDay, int toDay) {
        int row = firstRow(number);
        while (row != NO_ROW && !rows.get(row).overlaps(fromDay, toDay)) {
            row = nextRow(row);
        }
        return row;
    }
}
