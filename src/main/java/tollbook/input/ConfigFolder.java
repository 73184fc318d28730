package tollbook.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tollbook.support.Bytes;
import tollbook.support.FileBytes;
import tollbook.support.StorageException;

/** Reads each file of a configuration once, so that the digest is of the very bytes that were parsed. Thread-safe. */
public final class ConfigFolder {
    private static final long MOST_BYTES = 1L << 30;

    private final Path folder;
    private final Faults faults;
    private final SortedMap<String, byte[]> digests = Collections.synchronizedSortedMap(new TreeMap<>());

    public ConfigFolder(Path folder, Faults faults) {
        this.folder = folder;
        this.faults = faults;
    }

    public Faults faults() {
        return faults;
    }

    public Origin origin(String name, int line) {
        return new Origin(folder.resolve(name).toString(), line);
    }

    /** The names of the YAML files in a subfolder, such as {@code tariffs/a.yml}. */
    public List<String> yamlFiles(String subfolder) {
        return FileBytes.list(folder.resolve(subfolder)).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.startsWith(".") && (name.endsWith(".yml") || name.endsWith(".yaml")))
                .map(name -> subfolder + "/" + name)
                .toList();
    }

    /** A file's text, or null if it is absent or, with a fault, unreadable. */
    public @Nullable String read(String name) {
        Path file = folder.resolve(name);
        try {
            if (Files.size(file) > MOST_BYTES) {
                faults.add(origin(name, 0), "the file is over 1 GiB, which is more than any table needs");
                return null;
            }
            byte[] bytes = Files.readAllBytes(file);
            digests.put(name, Bytes.sha256().digest(bytes));
            return decode(name, bytes);
        } catch (IOException e) {
            if (!(e instanceof NoSuchFileException) || Files.isSymbolicLink(file)) {
                faults.add(origin(name, 0), "cannot be read: " + StorageException.reason(e));
            }
            return null;
        }
    }

    /** Warns of each table that nothing has read, as one under a wrong name would silently not be billed. */
    public void warnOfUnreadTables() {
        for (Path file : FileBytes.list(folder)) {
            String name = file.getFileName().toString();
            if (name.toLowerCase(Locale.ROOT).endsWith(".csv") && !name.startsWith(".") && !digests.containsKey(name)) {
                faults.warn(
                        origin(name, 0),
                        "no table has this name, so it is not read; correct the name or move the file");
            }
        }
    }

    /** Identifies the names and contents of all files read so far, and the settings that bear on them. */
    public String digest(String settings) {
        MessageDigest all = Bytes.sha256();
        all.update(Bytes.utf8(settings));
        digests.forEach((name, digest) -> {
            all.update(Bytes.utf8(name));
            all.update(digest);
        });
        return HexFormat.of().formatHex(all.digest());
    }

    private String decode(String name, byte[] bytes) {
        Encoding encoding = Encoding.detect(bytes, bytes.length);
        String text = new String(bytes, encoding.markBytes(), bytes.length - encoding.markBytes(), encoding.charset());
        int undecoded = text.indexOf('\uFFFD');
        if (undecoded < 0 || !encoding.isGuess()) {
            return text;
        }
        int line = 1
                + (int) text.substring(0, undecoded)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        faults.warn(
                origin(name, line), "this is not UTF-8, so it was read as Windows-1252; save it as UTF-8 to be sure");
        return new String(bytes, Charset.forName("windows-1252"));
    }
}
