package tollbook.common.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import tollbook.common.Labels;

/** Parses YAML into {@link YamlNode}s. Every scalar stays text, so no rate ever passes through floating point. */
public final class YamlFile {
    private static final int MAX_CHARACTERS = 8 << 20;
    /** A node takes some hundreds of bytes while it is parsed, so a small heap allows fewer nodes. */
    private static final int MAX_NODES =
            (int) Math.min(200_000, Runtime.getRuntime().maxMemory() / 1000);

    private static final int MAX_DEPTH = 50;

    private final ConfigFaults faults;
    private final String file;
    private int nodeCount;

    private YamlFile(ConfigFaults faults, String file) {
        this.faults = faults;
        this.file = file;
    }

    /** The file's root node, which is blank if the file is absent or empty. Returns null after a fault. */
    public static @Nullable YamlNode read(ConfigFolder folder, String fileName) {
        String text = folder.readText(fileName);
        return text == null && folder.exists(fileName)
                ? null
                : parse(
                        Objects.requireNonNullElse(text, ""),
                        folder.origin(fileName, 0).file(),
                        folder.faults());
    }

    /** Like {@link #read}, for text that does not come from the configuration folder. */
    public static @Nullable YamlNode parse(String text, String file, ConfigFaults faults) {
        try {
            Node root = compose(text);
            return root == null
                    ? YamlNode.scalar("the file", new FileLocation(file, 1), faults, "")
                    : new YamlFile(faults, file).convert("the file", root, root, 0);
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            faults.add(new FileLocation(file, line), "this is not valid YAML: " + e.getProblem());
        } catch (YAMLException e) {
            faults.add(new FileLocation(file, 0), "this cannot be read as YAML: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            faults.add(
                    new FileLocation(file, 0),
                    "the file is too large for the memory that Java has; keep long lists in CSV tables");
        }
        return null;
    }

    /** The root node of an empty file. */
    public static YamlNode blank(ConfigFolder folder, String fileName) {
        return YamlNode.scalar("the file", folder.origin(fileName, 1), folder.faults(), "");
    }

    private static @Nullable Node compose(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new YAMLException("it is over 8 MiB; keep long lists in CSV tables");
        }
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(MAX_CHARACTERS);
        limits.setMaxAliasesForCollections(MAX_NODES);
        limits.setNestingDepthLimit(MAX_DEPTH);
        ParserImpl parser = new ParserImpl(new StreamReader(text), limits) {
            private int values;

            /** Counts nodes during parsing, because a few megabytes of tiny values would build a tree of a gigabyte. */
            @Override
            public Event getEvent() {
                Event event = super.getEvent();
                if (event instanceof NodeEvent && ++values > MAX_NODES) {
                    throw tooManyValues();
                }
                return event;
            }
        };
        return new Composer(parser, new Resolver(), limits).getSingleNode();
    }

    private static YAMLException tooManyValues() {
        return new YAMLException("it holds over " + Labels.withCommas(MAX_NODES)
                + " values, or an alias that contains itself; keep long lists in CSV tables");
    }

    /** Converts a node and its children. Faults are reported at the line of {@code locator}, such as its key. */
    private YamlNode convert(String name, Node locator, Node node, int depth) {
        if (++nodeCount > MAX_NODES || depth > MAX_DEPTH) {
            throw tooManyValues();
        }
        String text = node instanceof ScalarNode scalar && !Tag.NULL.equals(node.getTag()) ? scalar.getValue() : "";
        FileLocation origin = new FileLocation(file, locator.getStartMark().getLine() + 1);
        YamlNode converted = YamlNode.scalar(name, origin, faults, text);
        if (node instanceof SequenceNode list) {
            return converted.withItems(list.getValue().stream()
                    .map(item -> convert(name, item, item, depth + 1))
                    .toList());
        }
        return node instanceof MappingNode mapping ? converted.withEntries(entries(mapping, depth + 1)) : converted;
    }

    private Map<String, YamlNode> entries(MappingNode mapping, int depth) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        Set<String> written = new HashSet<>();
        NodeTuple previous = null;
        for (NodeTuple entry : mapping.getValue()) {
            String key = entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
            YamlNode value = convert(key, entry.getKeyNode(), entry.getValueNode(), depth);
            if (previous != null && continuesNumber(previous, entry)) {
                value.fault("a comma ends a value inside { }, so " + SpellingHints.quote("," + key)
                        + " is cut off the number before it; write decimals with a point, and thousands with no comma");
            } else if (!written.add(key)) {
                value.fault("key " + SpellingHints.quote(key) + " stands twice in one mapping; remove one");
            } else if (key.equals("<<")) {
                // YAML's merge key copies in the entries of other mappings, except those that this mapping has itself.
                value.items()
                        .forEach(base -> base.children().forEach(child -> entries.putIfAbsent(child.name(), child)));
            } else {
                entries.put(key, value);
            }
            previous = entry;
        }
        return entries;
    }

    /** Detects a number cut in two by a comma: YAML reads {price: 0,50} as a price of 0 and a key 50 with no value. */
    private static boolean continuesNumber(NodeTuple previous, NodeTuple entry) {
        Node last = Tag.NULL.equals(previous.getValueNode().getTag()) ? previous.getKeyNode() : previous.getValueNode();
        return entry.getKeyNode() instanceof ScalarNode key
                && Tag.NULL.equals(entry.getValueNode().getTag())
                && key.getStartMark().getIndex() == last.getEndMark().getIndex() + 1
                && key.getValue().matches("\\d[\\d.]*%?");
    }
}
