package tollbook.cdr.unpack;

import tollbook.cdr.format.KeyValueFraming;

/** Reads pairs such as {@code code=200} or {@code Called-Station-Id = "411"} from one line. */
final class KeyValuePairs {
    private final KeyValueFraming framing;
    private final char separator;

    KeyValuePairs(KeyValueFraming framing) {
        this.framing = framing;
        separator = framing.extent() == KeyValueFraming.Extent.LINE ? framing.separator() : '\n';
    }

    /** Text between two separators that is no pair is passed over. It is the rest of a value such as a SIP reason. */
    void read(String line, int from, RecordValues into) {
        int nameStart = from;
        int at = from;
        while (at < line.length()) {
            char next = line.charAt(at++);
            if (next == framing.assignment()) {
                at = readValue(line.substring(nameStart, at - 1).strip(), line, at, into) + 1;
                nameStart = at;
            } else if (next == separator) {
                nameStart = at;
            }
        }
    }

    /** Returns the position of the separator after the value, or of the line's end. */
    private int readValue(String name, String line, int from, RecordValues into) {
        int start = from;
        while (start < line.length() && line.charAt(start) <= ' ' && line.charAt(start) != separator) {
            start++;
        }
        if (!framing.hasQuotes() || !line.startsWith("\"", start)) {
            int end = separatorFrom(line, start);
            into.put(name, line.substring(start, end).strip());
            return end;
        }
        StringBuilder value = new StringBuilder();
        int at = start + 1;
        while (at < line.length() && line.charAt(at) != '"') {
            boolean escapes = line.startsWith("\\\"", at) || line.startsWith("\\\\", at);
            value.append(line.charAt(escapes ? at + 1 : at));
            at += escapes ? 2 : 1;
        }
        int end = separatorFrom(line, at);
        if (at == line.length() || !line.substring(at + 1, end).isBlank()) {
            into.addFault("a quote is not closed where its value ends");
        }
        into.put(name, value.toString().strip());
        return end;
    }

    private int separatorFrom(String line, int from) {
        int at = line.indexOf(separator, from);
        return at < 0 ? line.length() : at;
    }
}
