package tollbook.common.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.StorageException;
import tollbook.common.UsageException;

/**
 * A folder of configuration files. Each file is hashed as it is parsed, so {@link #digest} covers exactly the bytes
 * that were used, even if the file changes meanwhile. Thread-safe.
 */
public final class ConfigFolder {
    private static final long MAX_TABLE_BYTES = 1L << 30;
    private static final int MAX_TEXT_BYTES = 8 << 20;
    /** A parsed table takes several times its file's size in memory. */
    private static final int HEAP_PER_TABLE_BYTE = 4;

    private final Path folder;
    private final ConfigFaults faults;
    private final SortedMap<String, byte[]> digests = Collections.synchronizedSortedMap(new TreeMap<>());
    private final Set<String> namesSought = ConcurrentHashMap.newKeySet();
    private final Set<String> namesLeftOut = ConcurrentHashMap.newKeySet();
    private final Map<Object, Object> readOnce = new ConcurrentHashMap<>();

    /** Parses a file's text. The file's digest covers only what the parser reads, so it should read to the end. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(Reader text) throws IOException;
    }

    /** Parses a file's bytes. */
    @FunctionalInterface
    interface ByteParser<T> {
        T parse(InputStream bytes) throws IOException;
    }

    public ConfigFolder(Path folder, ConfigFaults faults) {
        this.folder = folder;
        this.faults = faults;
    }

    public Path path() {
        return folder;
    }

    public ConfigFaults faults() {
        return faults;
    }

    public FileLocation origin(String name, int line) {
        return new FileLocation(folder.resolve(name).toString(), line);
    }

    /** The names of the YAML files in a subfolder, such as {@code tariffs/a.yml}. */
    public List<String> yamlFiles(String subfolder) {
        return DurableFiles.list(folder.resolve(subfolder)).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.startsWith(".") && (name.endsWith(".yml") || name.endsWith(".yaml")))
                .map(name -> subfolder + "/" + name)
                .toList();
    }

    /** A small file's text. Returns null if the file is absent, or if it is unreadable, which also adds a fault. */
    public @Nullable String readText(String name) {
        return rejectIfLarger(name, MAX_TEXT_BYTES, "the file is over 8 MiB; keep long lists in CSV tables")
                ? null
                : parse(name, text -> DecodingReader.readUpTo(text, MAX_TEXT_BYTES));
    }

    /** Like {@link #parse}, but refuses a table whose rows would not fit in memory. */
    <T> @Nullable T readTable(TableFile file, ByteParser<T> parser) {
        String name = file.name();
        long heap = Runtime.getRuntime().maxMemory();
        String tooLarge = "the table is too large for the " + Labels.withCommas(heap >> 20)
                + " MiB of memory that Java has; give it more, as with TOLLBOOK_JAVA_OPTS=-Xmx4g";
        if (rejectIfLarger(name, MAX_TABLE_BYTES, "the file is over 1 GiB, which is more than any table needs")
                || rejectIfLarger(name, heap / HEAP_PER_TABLE_BYTE, tooLarge)) {
            return null;
        }
        // Created in advance: once memory has run out, there is no room to build the message.
        UsageException outOfMemory = new UsageException(origin(name, 0) + ": " + tooLarge + ".");
        try {
            return parseBytes(name, file.digestName(), parser);
        } catch (OutOfMemoryError e) {
            throw outOfMemory;
        }
    }

    /**
     * Parses a file of any size. Returns null if the file is absent, or if it is unreadable, which also adds a fault.
     */
    public <T> @Nullable T parse(String name, Parser<T> parser) {
        return parseBytes(name, name, bytes -> decode(name, bytes, parser));
    }

    /** What {@code read} gave the first time that this key was asked for. It is for a file that is named many times. */
    public <T> T once(Object key, Class<T> type, Supplier<T> read) {
        return type.cast(readOnce.computeIfAbsent(key, unused -> read.get()));
    }

    <T> T decode(String name, InputStream bytes, Parser<T> parser) throws IOException {
        DecodingReader text = new DecodingReader(bytes);
        T parsed = parser.parse(text);
        if (text.firstNonUtf8Line() > 0) {
            faults.warn(
                    origin(name, text.firstNonUtf8Line()),
                    "this is not UTF-8, so it was read as Windows-1252; save it as UTF-8 to be sure");
        }
        return parsed;
    }

    private <T> @Nullable T parseBytes(String name, String digestName, ByteParser<T> parser) {
        namesSought.add(name);
        MessageDigest digest = Bytes.sha256();
        try (InputStream bytes = Files.newInputStream(folder.resolve(name))) {
            T parsed = parser.parse(new DigestInputStream(bytes, digest));
            digests.put(digestName, digest.digest());
            return parsed;
        } catch (DecodingReader.UnreadableTextException e) {
            faults.add(origin(name, e.line), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            if (exists(name) || !(e instanceof NoSuchFileException)) {
                faults.add(origin(name, 0), "cannot be read: " + StorageException.reason(e));
            }
        }
        return null;
    }

    /** The names of the files that have been asked for and are there, whether or not they could be read. */
    public List<String> namesFound() {
        return namesSought.stream().filter(this::exists).toList();
    }

    /** Whether the folder has an entry of this name. A broken symbolic link counts. */
    boolean exists(String name) {
        return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    private boolean rejectIfLarger(String name, long maxBytes, String fault) {
        namesSought.add(name);
        boolean tooLarge = folder.resolve(name).toFile().length() > maxBytes;
        if (tooLarge) {
            faults.add(origin(name, 0), fault);
        }
        return tooLarge;
    }

    /** Warns of each CSV file or workbook that was not read. A misnamed table, such as charge.csv, would otherwise go unbilled. */
    public void warnOfUnreadTables() {
        for (Path file : DurableFiles.list(folder)) {
            String name = file.getFileName().toString();
            if (TableFile.isTableName(name) && !namesSought.contains(name)) {
                faults.warn(
                        origin(name, 0),
                        "no table has this name, so it is not read; correct the name or move the file");
            }
        }
    }

    /** The SHA-256 of the given settings text and of the name and content of every file read so far. */
    public String digest(String settings) {
        return digest(settings, name -> true);
    }

    /** The same, for only some of the files. */
    public String digest(String settings, Predicate<String> includesFile) {
        MessageDigest all = Bytes.sha256();
        all.update(Bytes.utf8(settings));
        digests.forEach((name, digest) -> {
            if (includesFile.test(name) && !namesLeftOut.contains(withoutExtension(name))) {
                all.update(Bytes.utf8(name));
                all.update(digest);
            }
        });
        return HexFormat.of().formatHex(all.digest());
    }

    /** Counts the files that another reading of the same folder has read as read by this one. */
    public void include(ConfigFolder other) {
        digests.putAll(other.digests);
        namesSought.addAll(other.namesSought);
    }

    /** Keeps a table that changes no amount out of every {@link #digest}. */
    public void leaveOutOfDigests(String name) {
        namesLeftOut.add(withoutExtension(name));
    }

    private static String withoutExtension(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
