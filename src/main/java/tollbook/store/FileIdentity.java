package tollbook.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;

/**
 * What tells one file from another without reading all of it.
 *
 * @param entry its name within the zip archive at that path, or ""
 * @param size that of its text, once unpacked
 * @param stamp changes whenever the file at this path is written to or replaced
 * @param headChecksum the CRC-32C of its first bytes, which finds the files that it may be a copy of
 */
public record FileIdentity(Path path, String entry, long size, String stamp, int headChecksum) {
    public static final int HEAD_BYTES = 4096;

    /** The size, inode and change time. The last cannot be set back, as the modification time can. */
    public static String stampOf(Path file) throws IOException {
        Map<String, Object> attributes = Files.readAttributes(file, "unix:size,ino,ctime");
        FileTime changed = (FileTime) Objects.requireNonNull(attributes.get("ctime"));
        return attributes.get("size") + " " + attributes.get("ino") + " " + changed.to(TimeUnit.NANOSECONDS);
    }

    public static String nameOf(Path path, String entry) {
        return entry.isEmpty() ? path.toString() : path + "/" + entry;
    }

    /** Whether a text is long enough and starts as this one did, which holds on any machine and for a file that grows. */
    public boolean matchesStartOf(FileChannel text) throws IOException {
        if (text.size() < size) {
            return false;
        }
        byte[] head = new byte[(int) Math.min(size, HEAD_BYTES)];
        DurableFiles.read(text, 0, head, 0, head.length);
        return Bytes.crc32c(head, 0, head.length) == headChecksum;
    }

    /** Stays the same when a log is rotated by renaming it. */
    public String inode() {
        return stamp.split(" ", -1)[1];
    }
}
