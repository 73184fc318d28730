package tollbook.cdr.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.cdr.call.PartRole;
import tollbook.common.Interner;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;

/** Reads a format's YAML into a {@link SwitchFormat}. Faults are reported through the YAML nodes, with their lines. */
final class FormatReader {
    private static final int MAX_FIELDS = FramingReader.MAX_FIELDS;

    private static final int MAX_POSITION = FramingReader.MAX_POSITION;
    private static final Pattern NUMBER_OR_RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
    /** The keys that may stand at the top of the file, as defaults for every kind of record. */
    private static final List<String> INHERITED_KEYS = List.of("fields", "answered", "unanswered", "part");

    private final YamlNode root;
    private final FileSyntax syntax;
    private final Interner<ColumnRef> columns = new Interner<>();
    private final Map<String, CallField> fieldsByKey = new LinkedHashMap<>();

    private FormatReader(YamlNode root) {
        this.root = root;
        syntax = root.get("syntax").choiceOr(FileSyntax.CSV);
        Arrays.stream(CallField.values()).forEach(field -> fieldsByKey.put(field.key(), field));
    }

    static SwitchFormat read(String name, YamlNode root) {
        root.allowKeys(
                Stream.concat(INHERITED_KEYS.stream(), FramingReader.KEYS.stream())
                        .toList(),
                "extends",
                "channels",
                "times",
                "durations",
                "zone",
                "optional",
                "habits",
                "companions",
                "records");
        return new FormatReader(root).read(name);
    }

    private SwitchFormat read(String name) {
        List<RecordKind> kinds = root.has("records")
                ? root.get("records").items().stream()
                        .map(kind -> readKind(kind.allowKeys(INHERITED_KEYS, "widths", "when", "is")))
                        .toList()
                : List.of(readKind(root));
        List<ColumnRef> all = columns.values();
        if (all.stream().map(ColumnRef::isNamed).distinct().count() > 1) {
            root.fault(
                    "some columns are given by name and some by number; use names if the files have a header, else numbers");
        }
        if (all.size() > MAX_FIELDS) {
            root.fault("it refers to over 1,024 columns; remove those that are not needed");
        }
        return new SwitchFormat(
                name,
                FramingReader.read(root, syntax),
                TimestampFormat.read(root.get("times")),
                root.get("durations").choiceOr(DurationUnit.SECONDS),
                root.has("zone") ? root.get("zone").zone() : null,
                List.copyOf(all),
                kinds,
                readOptionalFields(kinds),
                root.get("habits").setOf(quirk -> quirk.choice(SwitchFormat.Quirk.class)),
                root.get("companions").mapChildren(YamlNode::requiredText),
                root.has("channels") ? ChannelNaming.read(root.get("channels")) : null);
    }

    /** The list may also name columns that conditions test. */
    private Set<CallField> readOptionalFields(List<RecordKind> kinds) {
        List<String> testedColumns = kinds.stream()
                .flatMap(kind -> Stream.of(kind.when(), kind.answered(), kind.unanswered()))
                .flatMap(List::stream)
                .filter(ColumnCondition::isOptional)
                .map(condition -> columns.values().get(condition.column()).name())
                .toList();
        return root.get("optional").items().stream()
                .filter(item -> !testedColumns.contains(item.text()))
                .map(field -> Objects.requireNonNullElse(field.oneOf("field", fieldsByKey), CallField.LRN))
                .collect(Collectors.toUnmodifiableSet());
    }

    private RecordKind readKind(YamlNode kindNode) {
        YamlNode kind = kindNode.inheriting(root, INHERITED_KEYS);
        Map<CallField, FieldMapping> fields = new EnumMap<>(CallField.class);
        YamlNode mappings = kind.get("fields").mergedOver(root.get("fields"));
        for (YamlNode node : mappings.children()) {
            CallField field = node.key("field").oneOf("field", fieldsByKey);
            if (field != null && !(field.isAlwaysOptional() && isInheritedNameAmongNumbers(node, mappings))) {
                fields.put(field, readMapping(node));
            }
        }
        RecordKind.Meaning meaning = kind.get("is").choiceOr(RecordKind.Meaning.CALL);
        PartRole part = meaning == RecordKind.Meaning.CALL ? kind.get("part").choiceOr(PartRole.NONE) : PartRole.NONE;
        if (meaning.isCall() && !(fields.containsKey(CallField.END_TIME) && fields.containsKey(CallField.DURATION))) {
            require(kind, fields, CallField.ANSWER_TIME, CallField.START_TIME);
        }
        if (meaning.isCall() && part != PartRole.STOP) {
            require(kind, fields, CallField.CALLED);
        }
        if (meaning == RecordKind.Meaning.CALL && !part.isMoment()) {
            require(kind, fields, CallField.DURATION, CallField.END_TIME);
        }
        if (part.isMoment() || part == PartRole.SUMMARY) {
            require(kind, fields, CallField.CALL_ID);
        }
        return new RecordKind(
                kind.get("widths").setOf(width -> width.integer(1, MAX_FIELDS)),
                readConditions(kind.get("when")),
                meaning,
                part,
                Collections.unmodifiableMap(fields),
                meaning.isCall() ? readConditions(kind.get("answered")) : List.of(),
                meaning.isCall() ? readConditions(kind.get("unanswered")) : List.of());
    }

    /** A site's format may number every column of the format that it extends, and that format may gain a field later. */
    private boolean isInheritedNameAmongNumbers(YamlNode field, YamlNode mappings) {
        return !field.origin().file().equals(root.origin().file())
                && !field.isMapping()
                && !field.text().isEmpty()
                && !NUMBER_OR_RANGE.matcher(field.text()).matches()
                && mappings.children().stream()
                        .anyMatch(other -> !other.isMapping()
                                && NUMBER_OR_RANGE.matcher(other.text()).matches());
    }

    private static void require(YamlNode kind, Map<CallField, FieldMapping> fields, CallField... anyOf) {
        if (Arrays.stream(anyOf).noneMatch(fields::containsKey)) {
            kind.fault(
                    "fields has no " + Arrays.stream(anyOf).map(CallField::key).collect(Collectors.joining(" or "))
                            + "; give its column");
        }
    }

    private FieldMapping readMapping(YamlNode node) {
        if (!node.isMapping()) {
            return new FieldMapping(readColumns(node), -1, Map.of(), "");
        }
        node.allowKeys("column", "else", "values", "value");
        if (node.has("value")) {
            return new FieldMapping(List.of(), -1, Map.of(), node.get("value").text());
        }
        Map<String, String> values = new LinkedHashMap<>();
        node.get("values").children().forEach(value -> values.put(value.name().toLowerCase(Locale.ROOT), value.text()));
        return new FieldMapping(
                readColumns(node.get("column")),
                node.has("else") ? readColumn(node.get("else")) : -1,
                Collections.unmodifiableMap(values),
                "");
    }

    private List<ColumnCondition> readConditions(YamlNode node) {
        return node.children().stream()
                .map(condition -> new ColumnCondition(
                        readColumn(condition.key("column")),
                        condition.isBlank()
                                ? List.of(new Glob(""))
                                : condition.items().stream()
                                        .map(pattern -> new Glob(pattern.text()))
                                        .toList(),
                        root.get("optional").texts().contains(condition.name())
                                && !fieldsByKey.containsKey(condition.name())))
                .toList();
    }

    private List<Integer> readColumns(YamlNode node) {
        return node.items().isEmpty()
                ? List.of(readColumn(node))
                : node.items().stream().map(this::readColumn).toList();
    }

    /** Reads a column's name, number or range of positions, and returns its index in the format's columns. */
    private int readColumn(ConfigValue value) {
        String text = value.requiredText();
        Matcher numberOrRange = NUMBER_OR_RANGE.matcher(text);
        boolean numbered = numberOrRange.matches() && !syntax.isConvertedToCsv();
        int first = numbered ? Integer.parseInt(numberOrRange.group(1)) : 0;
        int last = numbered && numberOrRange.group(2) != null ? Integer.parseInt(numberOrRange.group(2)) : first;
        if (syntax == FileSyntax.FIXED_WIDTH && (first < 1 || last < first || last > MAX_POSITION)) {
            value.reportExpected("a position or a range of them, counted from 1, such as 15-24");
        } else if (syntax != FileSyntax.FIXED_WIDTH && numbered && (first < 1 || last != first || last > MAX_FIELDS)) {
            value.reportExpected("a column's name, or its number from 1 to 1,024");
        }
        return columns.idOf(new ColumnRef(numbered ? "" : text, first, last));
    }
}
