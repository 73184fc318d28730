package tollbook.cdr.unpack;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.parse.FormatDetector;
import tollbook.cdr.parse.RefusedFileException;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.ZipEntries;

/**
 * Turns a file into plain text files of records, and detects the format of each. A zip archive gives one text for each
 * entry. Text that had to be unpacked or converted is written to a spool file; any other file is used where it is.
 * Every format can then be read, split and restarted in the same way. Not thread-safe.
 */
public final class Unpacker {
    public static final int MAX_ENTRIES = 50_000;
    private static final int MAX_NESTING = 2;
    private static final int TAR_MAGIC_OFFSET = 257;

    /** Some programs date every zip entry 1 January 1980. */
    private static final Instant PLACEHOLDER_TIMES_END = Instant.parse("1981-01-01T00:00:00Z");

    private final FormatRegistry formats;
    private final FormatDetector detector = new FormatDetector();
    private final Supplier<Path> newSpoolFile;

    /**
     * Receives each text of records in a file. The {@code entry} is its name in a zip archive, or "" for any other
     * file.
     */
    public interface Receiver {
        /** The format that the entry must be in, or null for any. */
        @Nullable
        String formatOf(String entry);

        /** Accepts a text: either the original file, or a spool file that the receiver must delete when it is done. */
        void accept(String entry, Path text, FormatDetector.DetectedLayout detected)
                throws IOException, RefusedFileException;

        void refuse(String entry, RefusedFileException refusal);
    }

    public Unpacker(FormatRegistry formats, Supplier<Path> newSpoolFile) {
        this.formats = formats;
        this.newSpoolFile = newSpoolFile;
    }

    public void unpack(Path file, Receiver receiver) throws IOException {
        ExpansionLimit expansionLimit = new ExpansionLimit(Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            PeekedStream content = PeekedStream.of(in);
            if (content.hasMagicAt(0, "PK\3\4") || content.hasMagicAt(0, "PK\5\6")) {
                unzip(file, expansionLimit, receiver);
            } else {
                new EntryUnpacker(file, "", null, expansionLimit, receiver).unpack(content, 0);
            }
        } catch (RefusedFileException e) {
            receiver.refuse("", e);
        }
    }

    private void unzip(Path file, ExpansionLimit expansionLimit, Receiver receiver)
            throws IOException, RefusedFileException {
        // Entry names that are not marked as UTF-8 may be in any code page. ISO 8859-1 accepts every byte.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("META-INF/manifest.xml") != null) {
                throw new RefusedFileException("it is a workbook or a document; save it as CSV");
            }
            if (zip.size() > MAX_ENTRIES) {
                throw new RefusedFileException(
                        "it holds over " + Labels.count(MAX_ENTRIES, "file") + "; unpack it, and rate the folder");
            }
            List<String> names = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .sorted()
                    .toList();
            if (names.stream().distinct().count() < names.size()) {
                throw new RefusedFileException(
                        "it holds two files of one name; unpack it, keeping both, and rate the folder");
            }
            for (String name : names) {
                // Hidden files, and the folder of metadata that macOS adds, are skipped.
                if (!("/" + name).matches("(?s).*/(\\.[^/.].*|__MACOSX/.*)") && !expansionLimit.isExceeded()) {
                    Instant entryTime = Instant.ofEpochMilli(zip.getEntry(name).getTime());
                    unzipEntry(zip, new EntryUnpacker(file, name, entryTime, expansionLimit, receiver));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private static void unzipEntry(ZipFile zip, EntryUnpacker entry) throws IOException {

        try (InputStream in = entry.expansion.limit(ZipEntries.openChecked(zip, zip.getEntry(entry.name)))) {
            entry.unpack(PeekedStream.of(in), 1);
        } catch (RefusedFileException e) {
            entry.receiver.refuse(entry.name, e);
        } catch (ZipException | EOFException e) {
            entry.receiver.refuse(entry.name, damaged(e));
        }
    }

    private static RefusedFileException damaged(Exception cause) {
        return new RefusedFileException(
                cause instanceof ExpansionLimit.ExceededException
                        ? String.valueOf(cause.getMessage())
                        : "the archive is damaged or not yet whole (" + cause.getMessage() + "); copy it again");
    }

    /** Unpacks a file or one zip entry: removes its gzip layers, and converts what is inside. */
    private final class EntryUnpacker {
        final Path file;
        final String name;
        final @Nullable Instant entryTime;
        final ExpansionLimit expansion;
        final Receiver receiver;

        EntryUnpacker(
                Path file, String name, @Nullable Instant entryTime, ExpansionLimit expansionLimit, Receiver receiver) {
            this.entryTime = entryTime;
            this.file = file;
            this.name = name;
            this.expansion = expansionLimit;
            this.receiver = receiver;
        }

        void unpack(PeekedStream content, int depth) throws IOException, RefusedFileException {
            if (content.hasMagicAt(0, "\u001F\u008B") && depth < MAX_NESTING) {
                try (InputStream in = expansion.limit(new GZIPInputStream(content.fromStart(), 1 << 16))) {
                    unpack(PeekedStream.of(in), depth + 1);
                } catch (ZipException | EOFException e) {
                    throw damaged(e);
                }
            } else if (content.hasMagicAt(0, "\u001F\u008B")
                    || content.hasMagicAt(0, "PK\3\4")
                    || content.hasMagicAt(TAR_MAGIC_OFFSET, "ustar")) {
                throw new RefusedFileException(
                        "it is a tar file, or an archive inside another; unpack it, and rate the folder");
            } else if (content.head().length == 0) {
                throw RefusedFileException.harmless("is empty");
            } else {
                deliverAsText(content, depth > 0);
            }
        }

        private void deliverAsText(PeekedStream content, boolean packed) throws IOException, RefusedFileException {
            String formatName = receiver.formatOf(name);
            TextConversion conversion = TextConversions.choose(
                    content,
                    formats,
                    formatName,
                    Files.getLastModifiedTime(file).toInstant());
            if (conversion != null) {
                deliverConverted(conversion, formatName);
                return;
            }
            // Detect first, so that content that is not call records is refused before it can fill the disk.
            FormatDetector.DetectedLayout detected;
            try {
                detected = detector.detect(content.head(), formats, formatName);
            } catch (RefusedFileException refusal) {
                if (formatName != null || refusal.isHarmless()) {
                    throw refusal;
                }
                deliverConverted(namedValuesOrRefuse(content, refusal), null);
                return;
            }
            // A log line that starts with its date can pass for a header or trailer of a fixed-width format.
            TextConversion namedValues =
                    formatName != null || detected.showsCalls() ? null : NamedValueConversions.detect(content, formats);
            if (namedValues != null) {
                deliverConverted(namedValues, null);
            } else if (packed) {
                spool(out -> content.fromStart().transferTo(out), text -> detected);
            } else {
                receiver.accept(name, file, detected.modifiedAt(modified()));
            }
        }

        private TextConversion namedValuesOrRefuse(PeekedStream content, RefusedFileException asPlainText)
                throws RefusedFileException {
            TextConversion conversion = NamedValueConversions.detect(content, formats);
            if (conversion != null) {
                return conversion;
            }
            throw NamedValueConversions.startsAsJson(content)
                    ? new RefusedFileException("it is JSON of no known format; name one with --format,"
                            + " or describe it in a file in the configuration's formats folder")
                    : asPlainText;
        }

        private void deliverConverted(TextConversion conversion, @Nullable String formatName)
                throws IOException, RefusedFileException {
            String format = conversion.format() == null ? formatName : conversion.format();
            spool(conversion.writer(), text -> {
                try (InputStream in = Files.newInputStream(text)) {
                    return detector.detect(PeekedStream.of(in).head(), formats, format);
                }
            });
        }

        /** When the text last changed. An archive may have been made long after its entries. */
        private Instant modified() throws IOException {
            Instant ofFile = Files.getLastModifiedTime(file).toInstant();
            return entryTime != null && entryTime.isAfter(PLACEHOLDER_TIMES_END) && entryTime.isBefore(ofFile)
                    ? entryTime
                    : ofFile;
        }

        private void spool(TextConversion.TextWriter writer, LayoutFinder layoutFinder)
                throws IOException, RefusedFileException {
            Path text = newSpoolFile.get();
            boolean accepted = false;
            try {
                try (SpoolStream out = new SpoolStream(text)) {
                    writer.writeTo(out);
                    out.sync();
                }
                receiver.accept(name, text, layoutFinder.of(text).modifiedAt(modified()));
                accepted = true;
            } finally {
                if (!accepted) {
                    DurableFiles.delete(text);
                }
            }
        }
    }

    /** Gives the layout of a spool file once it is written. */
    private interface LayoutFinder {
        FormatDetector.DetectedLayout of(Path text) throws IOException, RefusedFileException;
    }
}
