package tollbook.store;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A name under which a stored file's text has been seen: the one that it was rated under, or an alias.
 *
 * @param changeStamp the {@linkplain FileIdentity#changeStampOf stamp} of the file at the path, when it was seen
 * @param movedFrom the {@link #name} that this same file had before, or null if it is a file of its own, such as a copy
 */
public record FileName(
        long fileId,
        Path path,
        String entry,
        String changeStamp,
        @Nullable String movedFrom) {
    /** The name that a file was rated under. */
    public static FileName of(SourceFile file) {
        return new FileName(
                file.id(), file.path(), file.identity().entry(), file.identity().changeStamp(), null);
    }

    /** The path, followed by the entry's name if the file is in an archive. */
    public String name() {
        return FileIdentity.nameOf(path, entry);
    }

    public String inode() {
        return FileIdentity.inodeOf(changeStamp);
    }

    long changedNanos() {
        return Long.parseLong(changeStamp.substring(changeStamp.lastIndexOf(' ') + 1));
    }

    /** The size in bytes of the file at the path. That of its text differs if the file is packed. */
    public long sizeOnDisk() {
        return Long.parseLong(changeStamp.substring(0, changeStamp.indexOf(' ')));
    }
}
