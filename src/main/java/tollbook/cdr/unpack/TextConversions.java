package tollbook.cdr.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.format.SwitchFormat;
import tollbook.cdr.parse.FormatDetector;
import tollbook.cdr.parse.RefusedFileException;

/** Decides whether a file's content must be converted before it can be parsed, and how. */
final class TextConversions {
    private static final Pattern XML_START = Pattern.compile("\\s*<[?!A-Za-z]");

    private TextConversions() {}

    /**
     * The conversion that the content needs, or null if it is plain text with line feeds already. Such text may
     * still turn out to be JSON or key-value text, unless its format is named.
     *
     * @param formatName the format that the content must be in, or null for any
     * @param modified when the file last changed, which completes the one-digit years of BAF
     */
    static @Nullable TextConversion choose(
            PeekedStream content, FormatRegistry formats, @Nullable String formatName, Instant modified)
            throws RefusedFileException {
        byte[] head = content.head();
        FileSyntax syntax =
                formatName == null ? null : formats.get(formatName).framing().syntax();
        if (syntax == FileSyntax.BAF || (syntax == null && BafToCsv.looksLikeBaf(head))) {
            return fromBaf(content, formats, formatName, modified);
        }
        if (formatName != null && syntax != null && syntax.hasNamedValues()) {
            return NamedValueConversions.of(formats.get(formatName), content);
        }
        String text = content.headText();
        if (syntax == FileSyntax.XML
                || (syntax == null && XML_START.matcher(text).lookingAt())) {
            SwitchFormat format = xmlFormatOf(text, formats, formatName);
            return new TextConversion(format.name(), out -> new XmlToCsv(format).write(content.text(), out));
        }
        boolean noLineFeed = text.indexOf('\n') < 0;
        boolean returnsEndLines = noLineFeed && text.stripTrailing().indexOf('\r') >= 0;
        if (!content.encoding().charset().equals(StandardCharsets.UTF_8)) {
            TextConversion namedValues = syntax == null ? NamedValueConversions.detect(content, formats) : null;
            return namedValues != null
                    ? namedValues
                    : new TextConversion(
                            null, out -> recode(content.text(), returnsEndLines, StandardCharsets.UTF_8, out));
        }
        if (returnsEndLines) {
            // Reading and writing ISO 8859-1 leaves every other byte as it is, whatever the true encoding.
            Charset bytewise = StandardCharsets.ISO_8859_1;
            return new TextConversion(
                    null, out -> recode(new InputStreamReader(content.fromStart(), bytewise), true, bytewise, out));
        }
        return noLineFeed ? addingLineEnds(content, formats, formatName) : null;
    }

    private static TextConversion fromBaf(
            PeekedStream content, FormatRegistry formats, @Nullable String formatName, Instant modified)
            throws RefusedFileException {
        if (!BafToCsv.looksLikeBaf(content.head())) {
            throw new RefusedFileException("it does not start as a BAF file does; check its format");
        }
        SwitchFormat format = formats.candidates(formatName)
                .filter(candidate -> candidate.framing().syntax() == FileSyntax.BAF)
                .findFirst()
                .orElseThrow();
        int year = modified.atOffset(ZoneOffset.UTC).getYear();
        return new TextConversion(
                format.name(), out -> new BafToCsv(content.fromStart(), year, format.hasParts()).writeTo(out));
    }

    /** The named format, or else the first XML format whose marker is in the start of the file. */
    private static SwitchFormat xmlFormatOf(String headText, FormatRegistry formats, @Nullable String formatName)
            throws RefusedFileException {
        return formats.candidates(formatName)
                .filter(format -> format.framing().syntax() == FileSyntax.XML
                        && (formatName != null
                                || headText.contains(format.framing().xmlMarker())))
                .findFirst()
                .orElseThrow(() -> new RefusedFileException("it is XML of no known format; name one with --format,"
                        + " or describe it in a file in the configuration's formats folder"));
    }

    /** For fixed-width records with no line ends, a conversion that adds a line feed after each; otherwise null. */
    private static @Nullable TextConversion addingLineEnds(
            PeekedStream content, FormatRegistry formats, @Nullable String formatName) {
        for (SwitchFormat format : formats.candidates(formatName).toList()) {
            int length = format.framing().recordBytes();
            if (length > 0
                    && content.head().length >= 2 * length
                    && isRecordOf(format, Arrays.copyOf(content.head(), length), formats)) {
                return new TextConversion(format.name(), out -> {
                    InputStream in = new BufferedInputStream(content.fromStart());
                    for (byte[] record = in.readNBytes(length); record.length > 0; record = in.readNBytes(length)) {
                        out.write(record);
                        // A short last record gets no line feed, so that it is seen as unfinished.
                        if (record.length == length) {
                            out.write('\n');
                        }
                    }
                });
            }
        }
        return null;
    }

    private static boolean isRecordOf(SwitchFormat format, byte[] record, FormatRegistry formats) {
        try {
            new FormatDetector().detect(record, formats, format.name());
            return true;
        } catch (RefusedFileException e) {
            return false;
        }
    }

    private static void recode(Reader in, boolean returnsEndLines, Charset charset, OutputStream out)
            throws IOException {
        Writer writer = new OutputStreamWriter(out, charset);
        char[] buffer = new char[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            String text = new String(buffer, 0, count);
            writer.write(returnsEndLines ? text.replace('\r', '\n') : text);
        }
        writer.flush();
    }
}
