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
 * A scalar, list or mapping in a YAML file. Immutable. A key that is not there gives an absent node, which reads as
 * blank and reports faults at the line of its parent.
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

    /** The key of this node, as a value to be read in its turn. */
    public ConfigValue key(String what) {
        return scalar(what, origin, faults, name);
    }

    /** The values of a mapping, in the order written. Each knows its key as its name. */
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

    /** Reports every key other than these. */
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

    /** This node laid over another: mappings merge key by key, the word {@code remove} drops a key, the rest replaces. */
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

    /** This mapping, with these keys taken from the parent where it lacks them. */
    public YamlNode inheriting(YamlNode parent, List<String> keys) {
        Map<String, YamlNode> merged = new LinkedHashMap<>(entries == null ? Map.of() : entries);
        keys.stream().filter(parent::has).forEach(key -> merged.putIfAbsent(key, parent.get(key)));
        return withEntries(merged);
    }
}
