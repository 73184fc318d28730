package tollbook.cdr.format;

import java.util.List;
import tollbook.common.input.YamlNode;

/** Reads the keys of a format's YAML that say how its files are divided into records and fields. */
final class FramingReader {
    static final List<String> KEYS =
            List.of("syntax", "delimiter", "most_fields", "record_length", "skip_leading", "xml", "json", "key_value");
    static final int MAX_FIELDS = 1024;
    static final int MAX_POSITION = 32 * 1024;

    private FramingReader() {}

    static Framing read(YamlNode root, FileSyntax syntax) {
        String delimiter = root.get("delimiter").text().replace("tab", "\t");
        if (!delimiter.matches("[\\t\\p{Punct}&&[^\"\\\\]]?")) {
            root.get("delimiter").reportExpected("one punctuation mark, or the word tab");
        }
        YamlNode xml = root.get("xml").allowKeys("record", "marker");
        String record = syntax == FileSyntax.XML ? xml.get("record").requiredText() : "";
        return new Framing(
                syntax,
                syntax == FileSyntax.FIXED_WIDTH || syntax.isConvertedToCsv()
                        ? ","
                        : delimiter.isEmpty() ? ",;\t|" : delimiter,
                root.get("most_fields").integerOr(0, 1, MAX_FIELDS),
                root.get("record_length").integerOr(0, 1, MAX_POSITION),
                root.get("skip_leading").texts().stream().map(Glob::new).toList(),
                record,
                xml.get("marker").textOr("<" + record),
                JsonFraming.read(root.get("json")),
                KeyValueFraming.read(root.get("key_value")));
    }
}
