package tollbook.cdr.format;

import java.util.Locale;

/**
 * A place in a record: a name in the header or a path in XML; a field's number; or a range of positions. Numbers and
 * positions count from 1.
 */
public record ColumnRef(String name, int first, int last) {
    public boolean isNamed() {
        return !name.isEmpty();
    }

    /** The name as a header's names are compared: whatever its case and spacing. */
    public String headerName() {
        return name.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }
}
