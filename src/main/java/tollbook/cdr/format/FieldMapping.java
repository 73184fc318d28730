package tollbook.cdr.format;

import java.util.List;
import java.util.Map;

/**
 * Where one field of a record is.
 *
 * @param columns indexes into {@link SwitchFormat#columns}, whose texts are joined by spaces; none for a constant
 * @param fallbackColumn the column to take if that text is blank, or -1
 * @param replacements the text to take in place of some that the switch writes, by the latter in lower case
 */
public record FieldMapping(
        List<Integer> columns, int fallbackColumn, Map<String, String> replacements, String constant) {
    /** Whether the field is simply the text of one column. */
    public boolean isSingleColumn() {
        return columns.size() == 1 && fallbackColumn < 0 && replacements.isEmpty();
    }
}
