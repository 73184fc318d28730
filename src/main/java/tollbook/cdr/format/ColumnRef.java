package tollbook.cdr.format;

import java.util.Locale;

/**
 * How a format refers to a column: by name, by number, or by a range of positions. Numbers and positions count from 1.
 *
 * @param name a name in the header or a path in XML, or "" if the column is given by number or position
 * @param first the column's number, or its first position in a fixed-width record; 0 if it is named
 * @param last its last position in a fixed-width record, and otherwise the same as {@code first}
 */
public record ColumnRef(String name, int first, int last) {
    public boolean isNamed() {
        return !name.isEmpty();
    }

    /** The name in the form in which header names are compared: "Call-ID" becomes "call_id". */
    public String headerName() {
        return name.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }
}
