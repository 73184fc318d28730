package tollbook.cdr.format;

import java.util.List;
import java.util.Map;
import tollbook.common.input.YamlNode;

/**
 * Where the records of a file of names and values are, and how their pairs are written.
 *
 * @param markers texts of which one is near the start of each file; empty to recognize files by their names for values
 * @param openings texts of which one comes before a line's record; empty if every line with a pair is a record
 * @param separator the character between the pairs of a line
 * @param assignment the character between a name and its value
 * @param hasQuotes whether a value may stand in double quotes, with backslash escapes
 * @param refusals for each text that shows a file with no records to hold calls in another form, what the file is
 */
public record KeyValueFraming(
        Extent extent,
        List<String> markers,
        List<String> openings,
        char separator,
        char assignment,
        boolean hasQuotes,
        Map<String, String> refusals) {

    /** How much of the file one record takes. */
    public enum Extent {
        LINE,
        /** A line for each pair, up to a blank line. */
        PARAGRAPH
    }

    static KeyValueFraming read(YamlNode node) {
        node.allowKeys("record", "marker", "after", "separator", "assignment", "quotes", "refuse");
        Extent extent = node.get("record").choiceOr(Extent.LINE);
        if (extent == Extent.PARAGRAPH && (node.has("after") || node.has("separator"))) {
            node.fault("a paragraph has one pair on each line; remove 'after' and 'separator'");
        }
        List<String> openings = node.get("after").texts();
        char separator = readMark(node.get("separator"), ";");
        char assignment = readMark(node.get("assignment"), "=");
        if (extent == Extent.LINE && separator == assignment) {
            node.fault("separator and assignment are the same character; correct one");
        }
        return new KeyValueFraming(
                extent,
                node.has("marker") ? node.get("marker").texts() : openings,
                openings,
                separator,
                assignment,
                !node.has("quotes") || node.get("quotes").flag(),
                node.get("refuse").mapChildren(YamlNode::requiredText));
    }

    private static char readMark(YamlNode node, String fallback) {
        String mark = node.textOr(fallback).replace("tab", "\t").replace("space", " ");
        if (!mark.matches("[\\t \\p{Punct}&&[^\"\\\\]]")) {
            node.reportExpected("one punctuation mark, or the word tab or space");
            return fallback.charAt(0);
        }
        return mark.charAt(0);
    }
}
