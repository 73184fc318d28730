package tollbook.operations.preview;

import java.util.Locale;
import java.util.regex.Pattern;

/** Writes text from a switch or a file system so that it cannot change the meaning of the YAML around it. */
final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)\\w[-\\w/*.+]*");

    private YamlText() {}

    /** A scalar on one line, in printable ASCII. It is safe as a key, as a value, inside braces, and in a comment. */
    static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(character -> {
            if (character < ' ' || character > '~') {
                quoted.append(String.format(Locale.ROOT, character > 0xFFFF ? "\\U%08X" : "\\u%04X", character));
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").append((char) character);
            }
        });
        return quoted.append('"').toString();
    }

    /** A pattern that matches this text. Each character with a meaning in a pattern becomes "any one character". */
    static String globLiteral(String text) {
        return text.replaceAll("[*\\[\\]{},\\\\]", "?");
    }
}
