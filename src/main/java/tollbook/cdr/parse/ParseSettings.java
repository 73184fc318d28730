package tollbook.cdr.parse;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.function.LongPredicate;
import tollbook.cdr.format.ColumnRef;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.SwitchFormat;

/**
 * Everything that decides how the bytes of one file are parsed.
 *
 * @param zone the time zone of times that are written without an offset
 */
public record ParseSettings(SwitchFormat format, FileLayout layout, ZoneId zone, DialPlan dialPlan, Site site) {
    /**
     * What the legs of a call are read against.
     *
     * @param sourceName tells this switch from others, which may have the same names for their channels
     * @param isOwnLine whether lines.csv has a number, on any day
     */
    public record Site(String sourceName, LongPredicate isOwnLine) {
        static final Site NONE = new Site("", number -> false);
    }

    /** Settings for a file of no source, with no lines. */
    public ParseSettings(SwitchFormat format, FileLayout layout, ZoneId zone, DialPlan dialPlan) {
        this(format, layout, zone, dialPlan, Site.NONE);
    }

    /** For each of the format's columns, its index among a record's fields, or -1 if the file lacks it. */
    int[] fieldIndexes() {
        int[] indexes = new int[format.columns().size()];
        Arrays.setAll(indexes, this::fieldIndexOf);
        return indexes;
    }

    private int fieldIndexOf(int columnIndex) {
        if (format.framing().syntax() == FileSyntax.FIXED_WIDTH) {
            // A fixed-width line is split into one field for each of the format's columns.
            return columnIndex;
        }
        ColumnRef column = format.columns().get(columnIndex);
        return column.isNamed() ? layout.header().indexOf(column.headerName()) : column.first() - 1;
    }
}
