package tollbook.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.UsageException;

/**
 * The data folder's {@code format} file, such as {@code tollbook-data 4 STORE-ID}. It gives the folder's format
 * version, and the id of the database that belongs to the folder.
 */
record FormatMarker(int version, String storeId) {
    /** The current version of the folder's layout, which is also the number of the last database migration. */
    static final int VERSION = 7;

    private static final Pattern CONTENT_PATTERN = Pattern.compile("tollbook-data (\\d{1,9}) (\\S+)\\s*");

    /** The folder's marker, or null if nothing has been stored there. */
    static @Nullable FormatMarker read(DataFolder folder) {
        Path file = folder.formatMarker();
        if (!Files.exists(file)) {
            return null;
        }
        try {
            return parse(Files.readString(file, StandardCharsets.ISO_8859_1), file);
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }

    static FormatMarker parse(String content, Path file) {
        Matcher text = CONTENT_PATTERN.matcher(content);
        if (!text.matches()) {
            throw StorageException.damaged(file, "it does not name a format");
        }
        FormatMarker marker = new FormatMarker(Integer.parseInt(text.group(1)), text.group(2));
        if (marker.version > VERSION) {
            throw new UsageException(String.valueOf(
                    StorageException.newerFormat(file, marker.version).getMessage()));
        }
        return marker;
    }

    boolean isCurrent() {
        return version == VERSION;
    }

    void write(DataFolder folder) {
        DurableFiles.writeDurably(folder.formatMarker(), Bytes.utf8("tollbook-data " + version + " " + storeId + "\n"));
    }
}
