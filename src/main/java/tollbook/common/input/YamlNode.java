package tollbook.common.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scalar, list or mapping in a YAML file. Immutable.
 *
 * <p>{@link #get} never returns null. A missing key gives a blank node, which reports faults at its parent's line.
 */
public final class YamlNode extends ConfigValue {
    private final String name;
    private final FileLocation origin;
    private final ConfigFaults faults;
    private final String scalar;
    private final @Nullable List<YamlNode> items;
    private final @Nullable Map<String, YamlNode> entries;

    private YamlNode(
            String name,
            FileLocation origin,
            ConfigFaults faults,
            String scalar,
            @Nullable List<YamlNode> items,
            @Nullable Map<String, YamlNode> entries) {
        this.name = name;
        this.origin = origin;
        this.faults = faults;
        this.scalar = scalar;
        this.items = items;
        this.entries = entries;
    }

    static YamlNode scalar(String name, FileLocation origin, ConfigFaults faults, String text) {
        return new YamlNode(name, origin, faults, text.strip(), null, null);
    }

    YamlNode withItems(List<YamlNode> newItems) {
        return new YamlNode(name, origin, faults, "", newItems, null);
    }

    YamlNode withEntries(Map<String, YamlNode> newEntries) {
        return new YamlNode(name, origin, faults, "", null, newEntries);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public FileLocation origin() {
        return origin;
    }

    @Override
    public String text() {
        if (items != null || entries != null) {
            fault(name + " must be a single value, not a list or a mapping");
        }
        return scalar;
    }

    @Override
    protected ConfigFaults faults() {
        return faults;
    }

    @Override
    public boolean isBlank() {
        return scalar.isEmpty() && items == null && entries == null;
    }

    public boolean isMapping() {
        return entries != null;
    }

    public boolean has(String key) {
        return !get(key).isBlank();
    }

    public YamlNode get(String key) {
        YamlNode child = entries == null ? null : entries.get(key);
        return child == null ? scalar(key, origin, faults, "") : child;
    }

    /**
     * This node's key as a value, for a key that is itself data, such as a band number.
     *
     * @param what what to call the key in messages
     */
    public ConfigValue key(String what) {
        return scalar(what, origin, faults, name);
    }

    /** The values of a mapping, in the order written. The {@link #name} of each is its key. */
    public List<YamlNode> children() {
        if (entries == null && !isBlank()) {
            fault(name + " must be a mapping of 'key: value' lines");
        }
        return entries == null ? List.of() : List.copyOf(entries.values());
    }

    /** Reads each value of a mapping, keeping the keys and their order. */
    public <T> Map<String, T> mapChildren(Function<YamlNode, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        children().forEach(child -> read.put(child.name, reader.apply(child)));
        return Collections.unmodifiableMap(read);
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<YamlNode> items() {
        return items != null ? items : isBlank() ? List.of() : List.of(this);
    }

    public List<String> texts() {
        return items().stream().map(YamlNode::requiredText).toList();
    }

    public <T> Set<T> setOf(Function<YamlNode, T> reader) {
        return items().stream().map(reader).collect(Collectors.toUnmodifiableSet());
    }

    /** Records a fault for every key of this mapping that is not listed, and returns this node. */
    public YamlNode allowKeys(String... keys) {
        return allowKeys(List.of(), keys);
    }

    public YamlNode allowKeys(List<String> sharedKeys, String... ownKeys) {
        List<String> allowed =
                Stream.concat(Arrays.stream(ownKeys), sharedKeys.stream()).toList();
        for (YamlNode child : children()) {
            if (!allowed.contains(child.name)) {
                child.fault(SpellingHints.unknownName("key", child.name, allowed));
            }
        }
        return this;
    }

    /**
     * Applies this node's changes to a base. Mappings are merged key by key, the value {@code remove} deletes a key,
     * and any other value or list replaces the base's. So {@code {b: 3, c: remove}} over {@code {a: 1, b: 2, c: 4}}
     * gives {@code {a: 1, b: 3}}.
     */
    public YamlNode mergedOver(YamlNode base) {
        if (entries == null || base.entries == null) {
            return this;
        }
        Map<String, YamlNode> merged = new LinkedHashMap<>(base.entries);
        entries.forEach((key, child) -> {
            if (child.scalar.equals("remove") && merged.containsKey(key)) {
                merged.remove(key);
            } else {
                merged.put(key, child.mergedOver(base.get(key)));
            }
        });
        return withEntries(merged);
    }

    /** A copy of this mapping in which each listed key that it lacks is taken from the parent. */
    public YamlNode inheriting(YamlNode parent, List<String> keys) {
        Map<String, YamlNode> merged = new LinkedHashMap<>(entries == null ? Map.of() : entries);
        keys.stream().filter(parent::has).forEach(key -> merged.putIfAbsent(key, parent.get(key)));
        return withEntries(merged);
    }
}
