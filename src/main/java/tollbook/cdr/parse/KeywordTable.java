package tollbook.cdr.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;

/** Looks up bytes among a few keywords, ignoring ASCII case and without allocating. Immutable. */
public final class KeywordTable<T> {
    private final List<byte[]> spellings = new ArrayList<>();
    private final List<T> meanings = new ArrayList<>();

    /** The keywords must be in lower case. */
    public KeywordTable(Map<String, T> words) {
        words.forEach((word, meaning) -> {
            spellings.add(Bytes.utf8(word));
            meanings.add(meaning);
        });
    }

    public @Nullable T find(byte[] bytes, int from, int to) {
        for (int i = 0; i < spellings.size(); i++) {
            if (spells(spellings.get(i), bytes, from, to)) {
                return meanings.get(i);
            }
        }
        return null;
    }

    private static boolean spells(byte[] word, byte[] bytes, int from, int to) {
        if (word.length != to - from) {
            return false;
        }
        for (int i = 0; i < word.length; i++) {
            int c = bytes[from + i];
            if ((c >= 'A' && c <= 'Z' ? c | 0x20 : c) != word[i]) {
                return false;
            }
        }
        return true;
    }
}
