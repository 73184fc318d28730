package tollbook.cdr;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import tollbook.format.ColumnRef;
import tollbook.format.DialPlan;
import tollbook.format.FileSyntax;
import tollbook.format.SwitchFormat;

/** All that decides what the bytes of a file mean. */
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
