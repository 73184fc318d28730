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

    /** Takes rows that have been checked. */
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

    /** One of the rows of a number, or {@link #NO_ROW}. {@link #nextRow} leads to the others. */
    public int firstRow(long number) {
        return lastRowByNumber.get(number);
    }

    public int nextRow(int row) {
        return earlierRow[row];
    }

    /** A row of the number that is in service on some of these days, or {@link #NO_ROW}. */
    public int findRow(long number, int fromDay, int toDay) {
        int row = firstRow(number);
        while (row != NO_ROW && !rows.get(row).overlaps(fromDay, toDay)) {
            row = nextRow(row);
        }
        return row;
    }
}
