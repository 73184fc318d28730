package tollbook.format;

import java.util.List;
import java.util.Map;

/**
 * Where one field of a record is.
 *
 * @param columns indexes into {@link Format#columns}, whose texts are joined by spaces; none for a constant
 * @param otherwise the column to take if that text is blank, or -1
 * @param values the text to take in place of some that the switch writes, by the latter in lower case
 */
public record Mapping(List<Integer> columns, int otherwise, Map<String, String> values, String constant) {
    /** Whether the field is simply the text of one column. */
    public boolean isPlain() {
        return columns.size() == 1 && otherwise < 0 && values.isEmpty();
    }
}
