package tollbook.common.input;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the id that a cell names. The letter case need not match, if only one id can be meant. Not thread-safe. */
public final class AnyCaseIds {
    private final Set<String> ids;
    /** Made when first needed. Ids that differ only in case map to "". */
    private final Map<String, String> byLowerCase = new HashMap<>();

    /** The set may still be filled, until the first id is looked up. */
    public AnyCaseIds(Set<String> ids) {
        this.ids = ids;
    }

    /** For a few ids. See {@link #spell(String)}. */
    public static String spell(String text, Set<String> ids) {
        return ids.contains(text) ? text : new AnyCaseIds(ids).spell(text);
    }

    /** The id as it is defined, or the text unchanged if it names none or could name several. */
    public String spell(String text) {
        if (text.isEmpty() || ids.contains(text)) {
            return text;
        }
        if (byLowerCase.isEmpty()) {
            ids.forEach(id -> byLowerCase.merge(id.toLowerCase(Locale.ROOT), id, (one, other) -> ""));
        }
        String id = byLowerCase.getOrDefault(text.toLowerCase(Locale.ROOT), "");
        return id.isEmpty() ? text : id;
    }
}
