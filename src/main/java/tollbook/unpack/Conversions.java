package tollbook.unpack;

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
import tollbook.cdr.Detector;
import tollbook.cdr.RefusedFileException;
import tollbook.format.Format;
import tollbook.format.Formats;
import tollbook.format.Syntax;
import tollbook.input.Encoding;

/** Decides whether content must be converted before it can be read, and how. */
final class Conversions {
    private static final Pattern XML_START = Pattern.compile("\\s*<[?!A-Za-z]");

    private Conversions() {}

    /** Null if the content is plain text already. The year of its last change completes the one-digit years of BAF. */
    static @Nullable Conversion choose(Peeked content, Formats formats, @Nullable String named, Instant modified)
            throws RefusedFileException {
        byte[] head = content.head();
        Syntax syntax = named == null ? null : formats.get(named).framing().syntax();
        if (syntax == Syntax.BAF || (syntax == null && BafFile.isAtStartOf(head))) {
            if (!BafFile.isAtStartOf(head)) {
                throw new RefusedFileException("it does not start as a BAF file does; check its format");
            }
            Format format = formats.candidates(named)
                    .filter(one -> one.framing().syntax() == Syntax.BAF)
                    .findFirst()
                    .orElseThrow();
            return new Conversion(
                    format.name(),
                    out -> new BafFile(
                                    content.whole(),
                                    modified.atOffset(ZoneOffset.UTC).getYear())
                            .writeTo(out));
        }
        Encoding encoding = Encoding.detect(head, head.length);
        String text = new String(head, encoding.markBytes(), head.length - encoding.markBytes(), encoding.charset());
        if (syntax == Syntax.XML || (syntax == null && XML_START.matcher(text).lookingAt())) {
            Format format = formats.candidates(named)
                    .filter(one -> one.framing().syntax() == Syntax.XML
                            && (named != null || text.contains(one.framing().xmlMarker())))
                    .findFirst()
                    .orElseThrow(
                            () -> new RefusedFileException(
                                    "it is XML of no known format; name one with --format, or describe it in a file in the configuration's formats folder"));
            return new Conversion(format.name(), out -> new XmlRecords(format).write(decode(content, encoding), out));
        }
        boolean noLineFeed = text.indexOf('\n') < 0;
        boolean bareReturns = noLineFeed && text.stripTrailing().indexOf('\r') >= 0;
        if (!encoding.charset().equals(StandardCharsets.UTF_8)) {
            return new Conversion(
                    null, out -> recode(decode(content, encoding), bareReturns, StandardCharsets.UTF_8, out));
        }
        if (bareReturns) {
            return new Conversion(
                    null,
                    out -> recode(
                            new InputStreamReader(content.whole(), StandardCharsets.ISO_8859_1),
                            true,
                            StandardCharsets.ISO_8859_1,
                            out));
        }
        return noLineFeed ? unblocking(content, formats, named) : null;
    }

    /** Fixed-width records may follow one another with no line ends. */
    private static @Nullable Conversion unblocking(Peeked content, Formats formats, @Nullable String named) {
        for (Format format : formats.candidates(named).toList()) {
            int length = format.framing().recordBytes();
            if (length > 0
                    && content.head().length >= 2 * length
                    && isIn(format, Arrays.copyOf(content.head(), length), formats)) {
                return new Conversion(format.name(), out -> {
                    InputStream in = new BufferedInputStream(content.whole());
                    for (byte[] record = in.readNBytes(length); record.length > 0; record = in.readNBytes(length)) {
                        out.write(record);
                        out.write(new byte[] {'\n'}, 0, record.length == length ? 1 : 0);
                    }
                });
            }
        }
        return null;
    }

    private static boolean isIn(Format format, byte[] record, Formats formats) {
        try {
            new Detector().detect(record, formats, format.name());
            return true;
        } catch (RefusedFileException e) {
            return false;
        }
    }

    private static Reader decode(Peeked content, Encoding encoding) throws IOException {
        InputStream in = content.whole();
        in.readNBytes(encoding.markBytes());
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
