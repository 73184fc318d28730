package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.ColumnRef;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.format.KeyValueFraming;
import tollbook.cdr.format.SwitchFormat;
import tollbook.cdr.parse.RefusedFileException;

/** Recognizes and converts the files in which each value has its name beside it: JSON and key-value text. */
final class NamedValueConversions {
    /** Any line will do, since a log that was rotated may start in the middle of a record. */
    private static final Pattern JSON_LINE = Pattern.compile("(?m)^[ \\t]*+(\\{\\s*+(\"|\\z)|\\[\\s*+([{\\]]|\\z))");

    private NamedValueConversions() {}

    /** The conversion for the first JSON or key-value format that recognizes the content, or null. */
    static @Nullable TextConversion detect(PeekedStream content, FormatRegistry formats) {
        String head = content.headText();
        return formats.candidates(null)
                .filter(format -> recognizes(format, head))
                .findFirst()
                .map(format -> of(format, content))
                .orElse(null);
    }

    static TextConversion of(SwitchFormat format, PeekedStream content) {
        return new TextConversion(format.name(), out -> write(format, content.headText(), content.text(), out));
    }

    static boolean startsAsJson(PeekedStream content) {
        return JSON_LINE.matcher(content.headText().stripLeading()).lookingAt();
    }

    private static boolean recognizes(SwitchFormat format, String head) {
        FileSyntax syntax = format.framing().syntax();
        if (!syntax.hasNamedValues()
                || (syntax == FileSyntax.JSON && !JSON_LINE.matcher(head).find())) {
            return false;
        }
        List<String> markers = syntax == FileSyntax.JSON
                ? format.framing().json().markers()
                : format.framing().keyValue().markers();
        return markers.isEmpty() ? hasMostNames(format, head) : markers.stream().anyMatch(head::contains);
    }

    private static boolean hasMostNames(SwitchFormat format, String head) {
        String text = head.toLowerCase(Locale.ROOT);
        String assignment = "" + format.framing().keyValue().assignment();
        long found = namesOf(format).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> format.framing().syntax() == FileSyntax.JSON
                        ? text.contains('"' + name.replaceAll(".*/|\\[\\w+]$", "") + '"')
                        : text.contains(name + assignment) || text.contains(name + " " + assignment))
                .count();
        return 2 * found > format.columns().size();
    }

    private static void write(SwitchFormat format, String head, Reader in, OutputStream out)
            throws IOException, RefusedFileException {
        List<String> names = namesOf(format);
        TextWindow text = new TextWindow(in);
        NumberedCsv csv = new NumberedCsv(out, names);
        KeyValueFraming framing = format.framing().keyValue();
        if (format.framing().syntax() == FileSyntax.JSON) {
            if (!JSON_LINE.matcher(head).find()) {
                throw new RefusedFileException("it does not start as a JSON file does; check its format");
            }
            if (!new JsonToCsv(format.framing().json(), names, text, csv).convert()) {
                throw new RefusedFileException(
                        "it has no array named '" + format.framing().json().recordsKey() + "'; check its format");
            }
        } else if (framing.extent() == KeyValueFraming.Extent.LINE) {
            new LogLinesToCsv(framing, names).convert(text, csv);
        } else {
            new ParagraphsToCsv(framing, names).convert(text, csv);
        }
        if (!csv.hasRecords()) {
            for (Map.Entry<String, String> refusal : framing.refusals().entrySet()) {
                if (head.contains(refusal.getKey())) {
                    throw new RefusedFileException("it is " + refusal.getValue()
                            + "; describe it in a file in the configuration's formats folder");
                }
            }
            throw format.framing().syntax() == FileSyntax.JSON || recognizes(format, head)
                    ? RefusedFileException.harmless("holds no " + format.name() + " records")
                    : new RefusedFileException("it holds no " + format.name() + " records; check its format");
        }
    }

    private static List<String> namesOf(SwitchFormat format) {
        return format.columns().stream().map(ColumnRef::name).toList();
    }
}
