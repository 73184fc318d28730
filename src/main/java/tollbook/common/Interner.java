package tollbook.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each distinct value an id, counting from 0 in order of first appearance. Not thread-safe. */
public final class Interner<T> {
    private final Map<T, Integer> ids = new HashMap<>();
    private final List<T> values = new ArrayList<>();
    private @Nullable T last;
    private int lastId;

    @SuppressWarnings("ReferenceEquality") // Runs of the very same object are common, and need no hashing.
    public int idOf(T value) {
        if (value == last) {
            return lastId;
        }
        Integer id = ids.get(value);
        if (id == null) {
            id = values.size();
            ids.put(value, id);
            values.add(value);
        }
        last = value;
        lastId = id;
        return id;
    }

    /** A live, read-only view, in which each value's index is its id. */
    public List<T> values() {
        return Collections.unmodifiableList(values);
    }
}
