package tollbook.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tollbook.input.Value;
import tollbook.input.YamlNode;
import tollbook.support.Interner;

/** Reads and checks the YAML of one format. */
final class FormatReader {
    private static final int MOST_FIELDS = 1024;

    private static final int MOST_POSITIONS = 32 * 1024;
    private static final Pattern PLACE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
    private static final List<String> OF_EVERY_KIND = List.of("fields", "answered", "unanswered");

    private final YamlNode root;
    private final Syntax syntax;
    private final Interner<Column> columns = new Interner<>();
    private final Map<String, Field> fieldsByKey = new LinkedHashMap<>();

    private FormatReader(YamlNode root) {
        this.root = root;
        syntax = root.get("syntax").choiceOr(Syntax.CSV);
        Arrays.stream(Field.values()).forEach(field -> fieldsByKey.put(field.key(), field));
    }

    static Format read(String name, YamlNode root) {
        root.allowKeys(
                OF_EVERY_KIND,
                "extends",
                "syntax",
                "delimiter",
                "most_fields",
                "record_length",
                "skip_leading",
                "xml",
                "times",
                "durations",
                "zone",
                "optional",
                "habits",
                "companions",
                "records");
        return new FormatReader(root).read(name);
    }

    private Format read(String name) {
        List<RecordKind> kinds = root.has("records")
                ? root.get("records").items().stream()
                        .map(kind -> readKind(kind.allowKeys(OF_EVERY_KIND, "widths", "when", "is")))
                        .toList()
                : List.of(readKind(root));
        List<Column> all = columns.values();
        if (all.stream().map(Column::isNamed).distinct().count() > 1) {
            root.fault(
                    "some columns are given by name and some by number; use names if the files have a header, else numbers");
        }
        if (all.size() > MOST_FIELDS) {
            root.fault("it refers to over 1,024 columns; remove those that are not needed");
        }
        return new Format(
                name,
                readFraming(),
                TimeSpelling.read(root.get("times")),
                root.get("durations").choiceOr(DurationUnit.SECONDS),
                root.has("zone") ? root.get("zone").zone() : null,
                List.copyOf(all),
                kinds,
                root.get("optional")
                        .setOf(field -> Objects.requireNonNullElse(field.oneOf("field", fieldsByKey), Field.LRN)),
                root.get("habits").setOf(habit -> habit.choice(Format.Habit.class)),
                root.get("companions").mapChildren(YamlNode::required));
    }

    private Framing readFraming() {
        String delimiter = root.get("delimiter").text().replace("tab", "\t");
        if (!delimiter.matches("[\\t\\p{Punct}&&[^\"\\\\]]?")) {
            root.get("delimiter").expected("one punctuation mark, or the word tab");
        }
        YamlNode xml = root.get("xml").allowKeys("record", "marker");
        String record = syntax == Syntax.XML ? xml.get("record").required() : "";
        return new Framing(
                syntax,
                syntax == Syntax.FIXED_WIDTH || syntax.isConverted() ? "," : delimiter.isEmpty() ? ",;\t|" : delimiter,
                root.get("most_fields").integerOr(0, 1, MOST_FIELDS),
                root.get("record_length").integerOr(0, 1, MOST_POSITIONS),
                root.get("skip_leading").texts().stream().map(Glob::new).toList(),
                record,
                xml.get("marker").textOr("<" + record));
    }

    private RecordKind readKind(YamlNode own) {
        YamlNode kind = own.inheriting(root, OF_EVERY_KIND);
        Map<Field, Mapping> fields = new EnumMap<>(Field.class);
        for (YamlNode node : kind.get("fields").over(root.get("fields")).children()) {
            Field field = node.key("field").oneOf("field", fieldsByKey);
            if (field != null) {
                fields.put(field, readMapping(node));
            }
        }
        RecordKind.Meaning meaning = kind.get("is").choiceOr(RecordKind.Meaning.CALL);
        if (meaning.isCall()) {
            require(kind, fields, Field.ANSWER_TIME, Field.START_TIME);
            require(kind, fields, Field.CALLED);
        }
        if (meaning == RecordKind.Meaning.CALL) {
            require(kind, fields, Field.DURATION, Field.END_TIME);
        }
        return new RecordKind(
                kind.get("widths").setOf(width -> width.integer(1, MOST_FIELDS)),
                readConditions(kind.get("when")),
                meaning,
                Collections.unmodifiableMap(fields),
                meaning.isCall() ? readConditions(kind.get("answered")) : List.of(),
                meaning.isCall() ? readConditions(kind.get("unanswered")) : List.of());
    }

    private static void require(YamlNode kind, Map<Field, Mapping> fields, Field... anyOf) {
        if (Arrays.stream(anyOf).noneMatch(fields::containsKey)) {
            kind.fault("fields has no " + Arrays.stream(anyOf).map(Field::key).collect(Collectors.joining(" or "))
                    + "; give its column");
        }
    }

    private Mapping readMapping(YamlNode node) {
        if (!node.isMapping()) {
            return new Mapping(readColumns(node), -1, Map.of(), "");
        }
        node.allowKeys("column", "else", "values", "value");
        if (node.has("value")) {
            return new Mapping(List.of(), -1, Map.of(), node.get("value").text());
        }
        Map<String, String> values = new LinkedHashMap<>();
        node.get("values").children().forEach(value -> values.put(value.name().toLowerCase(Locale.ROOT), value.text()));
        return new Mapping(
                readColumns(node.get("column")),
                node.has("else") ? readColumn(node.get("else")) : -1,
                Collections.unmodifiableMap(values),
                "");
    }

    private List<Condition> readConditions(YamlNode node) {
        return node.children().stream()
                .map(test -> new Condition(
                        readColumn(test.key("column")),
                        test.isBlank()
                                ? List.of(new Glob(""))
                                : test.items().stream()
                                        .map(pattern -> new Glob(pattern.text()))
                                        .toList()))
                .toList();
    }

    private List<Integer> readColumns(YamlNode node) {
        return node.items().isEmpty()
                ? List.of(readColumn(node))
                : node.items().stream().map(this::readColumn).toList();
    }

    private int readColumn(Value value) {
        String text = value.required();
        Matcher place = PLACE.matcher(text);
        boolean numbered = place.matches() && !syntax.isConverted();
        int first = numbered ? Integer.parseInt(place.group(1)) : 0;
        int last = numbered && place.group(2) != null ? Integer.parseInt(place.group(2)) : first;
        if (syntax == Syntax.FIXED_WIDTH && (first < 1 || last < first || last > MOST_POSITIONS)) {
            value.expected("a position or a range of them, counted from 1, such as 15-24");
        } else if (syntax != Syntax.FIXED_WIDTH && numbered && (first < 1 || last != first || last > MOST_FIELDS)) {
            value.expected("a column's name, or its number from 1 to 1,024");
        }
        return columns.idOf(new Column(numbered ? "" : text, first, last));
    }
}
