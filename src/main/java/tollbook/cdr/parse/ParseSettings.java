package tollbook.cdr.parse;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import tollbook.cdr.format.ColumnRef;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.SwitchFormat;

/**
 * Everything that decides how the bytes of one file are parsed.
 *
 * @param zone the time zone of times that are written without an offset
 */
public record ParseSettings(SwitchFormat format, FileLayout layout, ZoneId zone, DialPlan dialing) {
    /** For each of the format's columns, its index among a record's fields, or -1 if the file lacks it. */
    int[] fieldIndexes() {
        List<ColumnRef> columns = format.columns();
        int[] indexes = new int[columns.size()];
        Arrays.setAll(
                indexes,
                i -> format.framing().syntax() == FileSyntax.FIXED_WIDTH
                        ? i
                        : columns.get(i).isNamed()
                                ? layout.header().indexOf(columns.get(i).headerName())
                                : columns.get(i).first() - 1);
        return indexes;
    }
}
