package tollbook.cdr.format;

import java.util.List;
import java.util.Map;

/**
 * Where a record keeps one {@link CallField}.
 *
 * @param columns indexes into {@link SwitchFormat#columns}, whose texts are joined with spaces; empty for a constant
 * @param fallbackColumn the column to use if that text is blank, or -1
 * @param replacements translations of the switch's words, keyed by the switch's word in lower case
 * @param constant the field's value in every record, if it comes from no column
 */
public record FieldMapping(
        List<Integer> columns, int fallbackColumn, Map<String, String> replacements, String constant) {
    /** Whether the field is simply the text of one column. */
    public boolean isSingleColumn() {
        return columns.size() == 1 && fallbackColumn < 0 && replacements.isEmpty();
    }
}
