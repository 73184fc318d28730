package tollbook.unpack;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.Detector;
import tollbook.cdr.RefusedFileException;
import tollbook.format.Formats;
import tollbook.support.FileBytes;
import tollbook.support.Labels;
import tollbook.support.ZipEntries;

/**
 * Finds the streams of records in a file, and makes each plain text in a file of its own unless it is that already.
 * Every format is then read, split and restarted in the same way. For one thread.
 */
public final class Unpacker {
    public static final int MOST_ENTRIES = 50_000;
    private static final int MOST_NESTING = 2;
    private static final int TAR_MARK_OFFSET = 257;

    private final Formats formats;
    private final Detector detector = new Detector();
    private final Supplier<Path> newSpoolFile;

    /** Is told of each stream of records in a file. An entry is its name in a zip archive, or "". */
    public interface Receiver {
        /** The format that the entry must be in, or null for any. */
        @Nullable
        String formatOf(String entry);

        /** Takes the file itself, or a spool file that is now the receiver's to delete. */
        void take(String entry, Path text, Detector.Detected detected) throws IOException, RefusedFileException;

        void refuse(String entry, RefusedFileException refusal);
    }

    public Unpacker(Formats formats, Supplier<Path> newSpoolFile) {
        this.formats = formats;
        this.newSpoolFile = newSpoolFile;
    }

    public void unpack(Path file, Receiver receiver) throws IOException {
        Expansion expansion = new Expansion(Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            Peeked content = Peeked.of(in);
            if (content.startsWith(0, "PK\3\4") || content.startsWith(0, "PK\5\6")) {
                unzip(file, expansion, receiver);
            } else {
                new Entry(file, "", expansion, receiver).take(content, 0);
            }
        } catch (RefusedFileException e) {
            receiver.refuse("", e);
        }
    }

    private void unzip(Path file, Expansion expansion, Receiver receiver) throws IOException, RefusedFileException {
        // Names that are not marked as UTF-8 may be in any code page, and this one takes every byte.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("META-INF/manifest.xml") != null) {
                throw new RefusedFileException("it is a workbook or a document; save it as CSV");
            }
            if (zip.size() > MOST_ENTRIES) {
                throw new RefusedFileException(
                        "it holds over " + Labels.count(MOST_ENTRIES, "file") + "; unpack it, and rate the folder");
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
                if (!("/" + name).matches("(?s).*/(\\.[^/.].*|__MACOSX/.*)") && !expansion.isExceeded()) {
                    unzipEntry(zip, new Entry(file, name, expansion, receiver));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private static void unzipEntry(ZipFile zip, Entry entry) throws IOException {

        try (InputStream in = entry.expansion.bound(ZipEntries.openChecked(zip, zip.getEntry(entry.name)))) {
            entry.take(Peeked.of(in), 1);
        } catch (RefusedFileException e) {
            entry.receiver.refuse(entry.name, e);
        } catch (ZipException | EOFException e) {
            entry.receiver.refuse(entry.name, damaged(e));
        }
    }

    private static RefusedFileException damaged(Exception cause) {
        return new RefusedFileException(
                cause instanceof Expansion.Exceeded
                        ? String.valueOf(cause.getMessage())
                        : "the archive is damaged or not yet whole (" + cause.getMessage() + "); copy it again");
    }

    /** One stream of records, with the layers around it. */
    private final class Entry {
        final Path file;
        final String name;
        final Expansion expansion;
        final Receiver receiver;

        Entry(Path file, String name, Expansion expansion, Receiver receiver) {
            this.file = file;
            this.name = name;
            this.expansion = expansion;
            this.receiver = receiver;
        }

        void take(Peeked content, int depth) throws IOException, RefusedFileException {
            if (content.startsWith(0, "\u001F\u008B") && depth < MOST_NESTING) {
                try (InputStream in = expansion.bound(new GZIPInputStream(content.whole(), 1 << 16))) {
                    take(Peeked.of(in), depth + 1);
                } catch (ZipException | EOFException e) {
                    throw damaged(e);
                }
            } else if (content.startsWith(0, "\u001F\u008B")
                    || content.startsWith(0, "PK\3\4")
                    || content.startsWith(TAR_MARK_OFFSET, "ustar")) {
                throw new RefusedFileException(
                        "it is a tar file, or an archive inside another; unpack it, and rate the folder");
            } else if (content.head().length == 0) {
                throw RefusedFileException.harmless("is empty");
            } else {
                takePlain(content, depth > 0);
            }
        }

        private void takePlain(Peeked content, boolean packed) throws IOException, RefusedFileException {
            String named = receiver.formatOf(name);
            Conversion conversion = Conversions.choose(
                    content, formats, named, Files.getLastModifiedTime(file).toInstant());
            if (conversion == null && !packed) {
                receiver.take(name, file, detector.detect(content.head(), formats, named));
            } else if (conversion == null) {
                // Whatever is not call records is refused before it can fill the disk.
                Detector.Detected detected = detector.detect(content.head(), formats, named);
                spool(out -> content.whole().transferTo(out), text -> detected);
            } else {
                String format = conversion.format() == null ? named : conversion.format();
                spool(conversion.writer(), text -> {
                    try (InputStream in = Files.newInputStream(text)) {
                        return detector.detect(Peeked.of(in).head(), formats, format);
                    }
                });
            }
        }

        private void spool(Conversion.TextWriter writer, Detection detection) throws IOException, RefusedFileException {
            Path text = newSpoolFile.get();
            boolean taken = false;
            try {
                try (SpoolStream out = new SpoolStream(text)) {
                    writer.writeTo(out);
                    out.sync();
                }
                receiver.take(name, text, detection.of(text));
                taken = true;
            } finally {
                if (!taken) {
                    FileBytes.delete(text);
                }
            }
        }
    }

    private interface Detection {
        Detector.Detected of(Path text) throws IOException, RefusedFileException;
    }
}
