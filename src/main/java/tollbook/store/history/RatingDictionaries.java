package tollbook.store.history;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RatingDictionaryFile;
import tollbook.store.DataFolder;

/**
 * Loads rating dictionaries from the data folder by their digests, and caches those used most recently. Thread-safe.
 */
public final class RatingDictionaries {
    /** Kept low, because a large carrier's dictionary takes tens of megabytes. */
    private static final int MAX_CACHED = 3;

    private final DataFolder folder;
    /** The least recently used dictionary comes first. */
    private final Map<String, RatingDictionary> cached = new LinkedHashMap<>();

    private final Map<String, RatingDictionary> inMemory = new HashMap<>();

    public RatingDictionaries(DataFolder folder) {
        this.folder = folder;
    }

    /** Adds a dictionary that is already in memory and may not be on disk, as in a dry run. It is never evicted. */
    public synchronized RatingDictionaries withInMemory(String digest, RatingDictionary dictionary) {
        inMemory.put(digest, dictionary);
        return this;
    }

    public synchronized RatingDictionary get(String digest) {
        if (inMemory.containsKey(digest)) {
            return inMemory.get(digest);
        }
        RatingDictionary dictionary = Objects.requireNonNullElseGet(
                cached.remove(digest), () -> RatingDictionaryFile.read(folder.dictionary(digest), digest));
        if (cached.size() == MAX_CACHED) {
            cached.remove(cached.keySet().iterator().next());
        }
        cached.put(digest, dictionary);
        return dictionary;
    }
}
