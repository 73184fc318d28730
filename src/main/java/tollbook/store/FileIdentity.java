package tollbook.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * What tells one switch file from another without reading all of it.
 *
 * @param entry the file's name within the zip archive at {@code path}, or "" if it is not in an archive
 * @param size the size in bytes of the file's text, once unpacked
 * @param changeStamp see {@link #changeStampOf}; it changes whenever the file at this path is written to or replaced
 * @param head used to find the stored files that this file may be a copy of; {@link InputChecksums} then decide
 */
public record FileIdentity(Path path, String entry, long size, String changeStamp, FileHead head) {
    /**
     * The file's size, inode and change time, with spaces between. The change time is used because, unlike the
     * modification time, it cannot be set back.
     */
    public static String changeStampOf(Path file) throws IOException {
        Map<String, Object> attributes = Files.readAttributes(file, "unix:size,ino,ctime");
        FileTime changed = (FileTime) Objects.requireNonNull(attributes.get("ctime"));
        return attributes.get("size") + " " + attributes.get("ino") + " " + changed.to(TimeUnit.NANOSECONDS);
    }

    /** The path, followed by the entry's name if the file is in an archive. */
    public String name() {
        return nameOf(path, entry);
    }

    public static String nameOf(Path path, String entry) {
        return entry.isEmpty() ? path.toString() : path + "/" + entry;
    }

    /**
     * Whether a text is at least as long as this file was, and starts with the same bytes. Unlike the stamp, this test
     * works on another machine, and for a file that has grown.
     */
    public boolean matchesStartOf(FileChannel text) throws IOException {
        return text.size() >= size && head.starts(text);
    }

    /** The inode number, which stays the same when a log is rotated by renaming it. */
    public String inode() {
        return inodeOf(changeStamp);
    }

    static String inodeOf(String changeStamp) {
        return changeStamp.split(" ", -1)[1];
    }
}
