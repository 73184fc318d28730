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
import tollbook.common.input.TextEncoding;

/** Decides whether a file's content must be converted before it can be parsed, and how. */
final class TextConversions {
    private static final Pattern XML_START = Pattern.compile("\\s*<[?!A-Za-z]");

    private TextConversions() {}

    /**
     * The conversion that the content needs, or null if it is plain text with line feeds already.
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
            if (!BafToCsv.looksLikeBaf(head)) {
                throw new RefusedFileException("it does not start as a BAF file does; check its format");
            }
            SwitchFormat format = formats.candidates(formatName)
                    .filter(candidate -> candidate.framing().syntax() == FileSyntax.BAF)
                    .findFirst()
                    .orElseThrow();
            return new TextConversion(
                    format.name(),
                    out -> new BafToCsv(
                                    content.fromStart(),
                                    modified.atOffset(ZoneOffset.UTC).getYear())
                            .writeTo(out));
        }
        TextEncoding encoding = TextEncoding.detect(head, head.length);
        String text = new String(head, encoding.bomBytes(), head.length - encoding.bomBytes(), encoding.charset());
        if (syntax == FileSyntax.XML
                || (syntax == null && XML_START.matcher(text).lookingAt())) {
            SwitchFormat format = formats.candidates(formatName)
                    .filter(candidate -> candidate.framing().syntax() == FileSyntax.XML
                            && (formatName != null
                                    || text.contains(candidate.framing().xmlMarker())))
                    .findFirst()
                    .orElseThrow(
                            () -> new RefusedFileException(
                                    "it is XML of no known format; name one with --format, or describe it in a file in the configuration's formats folder"));
            return new TextConversion(format.name(), out -> new XmlToCsv(format).write(decode(content, encoding), out));
        }
        boolean noLineFeed = text.indexOf('\n') < 0;
        boolean bareReturns = noLineFeed && text.stripTrailing().indexOf('\r') >= 0;
        if (!encoding.charset().equals(StandardCharsets.UTF_8)) {
            return new TextConversion(
                    null, out -> recode(decode(content, encoding), bareReturns, StandardCharsets.UTF_8, out));
        }
        if (bareReturns) {
            return new TextConversion(
                    null,
                    out -> recode(
                            new InputStreamReader(content.fromStart(), StandardCharsets.ISO_8859_1),
                            true,
                            StandardCharsets.ISO_8859_1,
                            out));
        }
        return noLineFeed ? addingLineEnds(content, formats, formatName) : null;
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
                        out.write(new byte[] {'\n'}, 0, record.length == length ? 1 : 0);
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

    private static Reader decode(PeekedStream content, TextEncoding encoding) throws IOException {
        InputStream in = content.fromStart();
        in.readNBytes(encoding.bomBytes());
        return new InputStreamReader(in, encoding.charset());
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
