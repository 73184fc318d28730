package tollbook.app.console;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the values last used, up to some weight, and always the very last. Thread-safe. */
final class Shelf<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 1, true);
    final long mostWeight;
    final ToLongFunction<V> weigher;
    private long weight;

    Shelf(long mostWeight, ToLongFunction<V> weigher) {
        this.mostWeight = mostWeight;
        this.weigher = weigher;
    }

    static <K, V> Shelf<K, V> ofLast(int count) {
        return new Shelf<>(count, value -> 1);
    }

    synchronized @Nullable V get(K key) {
        return values.get(key);
    }

    synchronized void put(K key, V value) {
        V replaced = values.put(key, value);
        weight += weigher.applyAsLong(value) - (replaced == null ? 0 : weigher.applyAsLong(replaced));
        for (Iterator<V> oldest = values.values().iterator(); weight > mostWeight && values.size() > 1; ) {
            weight -= weigher.applyAsLong(oldest.next());
            oldest.remove();
        }
    }
}
