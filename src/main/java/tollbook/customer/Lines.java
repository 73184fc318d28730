package tollbook.customer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import tollbook.support.LongIntMap;

/** The rows of lines.csv, with an index by number. Immutable once built. */
public final class Lines {
    public static final int NONE = LongIntMap.ABSENT;

    private final List<Line> rows = new ArrayList<>();
    private final LongIntMap lastRowByNumber = new LongIntMap();
    private int[] earlierRow = new int[16];

    Lines() {}

    /** Takes rows that have been checked. */
    public static Lines of(List<Line> rows) {
        Lines lines = new Lines();
        rows.forEach(lines::add);
        return lines;
    }

    void add(Line line) {
        int row = rows.size();
        if (row == earlierRow.length) {
            earlierRow = Arrays.copyOf(earlierRow, row * 2);
        }
        rows.add(line);
        earlierRow[row] = lastRowByNumber.get(line.number());
        lastRowByNumber.put(line.number(), row);
    }

    public List<Line> all() {
        return Collections.unmodifiableList(rows);
    }

    public Line get(int row) {
        return rows.get(row);
    }

    /** One of the rows of a number, or {@link #NONE}. {@link #nextRow} leads to the others. */
    public int firstRow(long number) {
        return lastRowByNumber.get(number);
    }

    public int nextRow(int row) {
        return earlierRow[row];
    }

    /** A row of the number that is in service on some of these days, or {@link #NONE}. */
    public int find(long number, int fromDay, int toDay) {
        int row = firstRow(number);
        while (row != NONE && !rows.get(row).overlaps(fromDay, toDay)) {
            row = nextRow(row);
        }
        return row;
    }
}
