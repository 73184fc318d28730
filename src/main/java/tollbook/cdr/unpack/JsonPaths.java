package tollbook.cdr.unpack;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tollbook.cdr.format.JsonFraming;
import tollbook.common.Bytes;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Takes the values at a format's paths, such as {@code callflow[last]/caller_profile/uuid}, from a JSON object.
 *
 * <p>An array and a repeated key are alike: each gives its name several values. A step with {@code [1]} or
 * {@code [last]} chooses one. A step with neither follows them all, and what they lead to must agree.
 */
final class JsonPaths {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final Pattern STEP_WITH_CHOICE = Pattern.compile("(.*)\\[(last|[1-9]\\d{0,5})]");
    private static final int ALL = 0;
    private static final int LAST = -1;

    private final JsonFraming framing;
    private final List<String> paths;
    private final List<List<Step>> stepsByPath;
    private final Set<String> keysOnPaths;

    /** @param choice which of the key's values to follow: a position from 1, {@link #LAST} or {@link #ALL} */
    private record Step(String key, int choice) {
        static Step of(String text) {
            String step = text.toLowerCase(Locale.ROOT);
            Matcher parts = STEP_WITH_CHOICE.matcher(step);
            if (!parts.matches()) {
                return new Step(step, ALL);
            }
            return new Step(parts.group(1), parts.group(2).equals("last") ? LAST : Integer.parseInt(parts.group(2)));
        }

        List<Node> follow(Node from) {
            List<Node> found = from.children.getOrDefault(key, List.of());
            int position = choice == LAST ? found.size() : choice;
            if (choice == ALL || found.isEmpty()) {
                return found;
            }
            return position > found.size() ? List.of() : List.of(found.get(position - 1));
        }
    }

    /** An object, with no text, or a plain value, with no children. */
    private record Node(String text, Map<String, List<Node>> children) {}

    JsonPaths(JsonFraming framing, List<String> paths) {
        this.framing = framing;
        this.paths = paths;
        stepsByPath = paths.stream()
                .map(path -> Arrays.stream(path.split("/", -1)).map(Step::of).toList())
                .toList();
        keysOnPaths = stepsByPath.stream().flatMap(List::stream).map(Step::key).collect(Collectors.toSet());
    }

    RecordValues read(String object) {
        RecordValues values = new RecordValues(paths);
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), object)) {
            parser.nextToken();
            Node root = readObject(parser);
            for (int column = 0; column < paths.size(); column++) {
                collect(root, column, 0, values);
            }
        } catch (JacksonException e) {
            values.addFault(JsonExtent.NOT_JSON);
        }
        return values;
    }

    private Node readObject(JsonParser parser) {
        Map<String, List<Node>> children = new HashMap<>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String key = parser.currentName().toLowerCase(Locale.ROOT);
            parser.nextToken();
            if (keysOnPaths.contains(key)) {
                readValue(parser, children.computeIfAbsent(key, unused -> new ArrayList<>()));
            } else {
                parser.skipChildren();
            }
        }
        return new Node("", children);
    }

    private void readValue(JsonParser parser, List<Node> into) {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            into.add(readObject(parser));
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readValue(parser, into);
            }
        } else {
            into.add(new Node(parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString(), Map.of()));
        }
    }

    private void collect(Node node, int column, int depth, RecordValues into) {
        List<Step> steps = stepsByPath.get(column);
        if (depth < steps.size()) {
            steps.get(depth).follow(node).forEach(child -> collect(child, column, depth + 1, into));
        } else {
            String path = paths.get(column);
            into.put(path, (framing.isUrlEncoded(path) ? urlDecoded(node.text) : node.text).strip());
        }
    }

    /** Unlike in a web form, a plus sign stands for itself. So does a percent sign with no two hex digits after it. */
    private static String urlDecoded(String text) {
        byte[] bytes = Bytes.utf8(text);
        ByteArrayOutputStream decoded = new ByteArrayOutputStream(bytes.length);
        int at = 0;
        while (at < bytes.length) {
            boolean escape = bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2]);
            decoded.write(
                    escape
                            ? HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2])
                            : bytes[at]);
            at += escape ? 3 : 1;
        }
        return decoded.toString(StandardCharsets.UTF_8);
    }
}
