package tollbook.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import tollbook.common.Bytes;
import tollbook.common.Crc32c;
import tollbook.common.DurableFiles;

/**
 * The start of a switch file, by which its stored versions are looked up. It is the first 4,096 bytes, or more if the
 * header and the first record are longer. So it differs between two files of one switch, and stays as the file grows.
 *
 * @param length the number of bytes
 * @param digest the first half of their SHA-256, in hexadecimal. Before data folder format 5 there was none, and this
 *     is one of the {@link #keys} made from the checksum.
 * @param checksum the CRC-32C of up to 4,096 of them, which is all that was kept before format 5
 */
public record FileHead(int length, String digest, int checksum) {
    private static final int USUAL_BYTES = 4096;

    /** Where the head ends if the first record's line is longer still. */
    private static final int MAX_RECORD_BYTES = 4096;

    /** How much of the records a head must hold, to stand for its file when the rest can no longer be compared. */
    private static final int TELLING_RECORD_BYTES = 512;

    private static final int DIGEST_BYTES = 16;
    private static final String OLD_KEY = "crc ";

    public static FileHead of(FileChannel text, long size, long firstRecordOffset) throws IOException {
        byte[] bytes = new byte[(int) Math.min(size, firstRecordOffset + MAX_RECORD_BYTES)];
        DurableFiles.read(text, 0, bytes, 0, bytes.length);
        int firstLineEnd = (int) Math.min(firstRecordOffset, bytes.length);
        while (firstLineEnd < bytes.length && bytes[firstLineEnd] != '\n') {
            firstLineEnd++;
        }
        int length = Math.min(bytes.length, Math.max(USUAL_BYTES, firstLineEnd));
        return new FileHead(length, digestOf(bytes, length), Bytes.crc32c(bytes, 0, Math.min(length, USUAL_BYTES)));
    }

    /** Whether a text starts with this head. */
    public boolean starts(FileChannel text) throws IOException {
        if (text.size() < length) {
            return false;
        }
        if (digest.startsWith(OLD_KEY)) {
            return Crc32c.of(text, 0, length) == checksum;
        }
        byte[] bytes = new byte[length];
        DurableFiles.read(text, 0, bytes, 0, length);
        return digestOf(bytes, length).equals(digest);
    }

    /** Whether the head reaches far enough into the records to tell its file from others with the same header. */
    public boolean holdsRecordsFrom(long firstRecordOffset) {
        return length >= firstRecordOffset + TELLING_RECORD_BYTES;
    }

    /**
     * The digests that a stored file with this head may have. The migration to format 5 made one from each checksum,
     * and added the file's size if a long header left the checksum the same for every file of the switch.
     */
    List<String> keys(long size) {
        return List.of(digest, OLD_KEY + checksum, OLD_KEY + checksum + " " + size);
    }

    private static String digestOf(byte[] bytes, int length) {
        MessageDigest sha256 = Bytes.sha256();
        sha256.update(bytes, 0, length);
        return HexFormat.of().formatHex(sha256.digest(), 0, DIGEST_BYTES);
    }
}
