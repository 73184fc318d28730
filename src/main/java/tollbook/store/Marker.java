package tollbook.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.support.Bytes;
import tollbook.support.FileBytes;
import tollbook.support.StorageException;
import tollbook.support.UsageException;

/** The file that says which format a data folder is in, and which database belongs to it. */
record Marker(int version, String storeId) {
    /** The version of the folder's layout, and the number of the database's last migration. */
    static final int VERSION = 4;

    private static final Pattern TEXT = Pattern.compile("tollbook-data (\\d{1,9}) (\\S+)\\s*");

    /** The folder's marker, or null if nothing has been stored there. */
    static @Nullable Marker read(DataFolder folder) {
        Path file = folder.marker();
        if (!Files.exists(file)) {
            return null;
        }
        try {
            return parse(Files.readString(file, StandardCharsets.ISO_8859_1), file);
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }

    static Marker parse(String content, Path file) {
        Matcher text = TEXT.matcher(content);
        if (!text.matches()) {
            throw StorageException.damaged(file, "it does not name a format");
        }
        Marker marker = new Marker(Integer.parseInt(text.group(1)), text.group(2));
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
        FileBytes.writeDurably(folder.marker(), Bytes.utf8("tollbook-data " + version + " " + storeId + "\n"));
    }
}
