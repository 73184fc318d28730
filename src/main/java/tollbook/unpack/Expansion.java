package tollbook.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;

/** The limit on how far one archive may expand, over all its entries and layers. */
final class Expansion {
    static final long NO_CHECKSUM = -1;

    /** Call records shrink 5 to 30 times. Deflate can reach 1,032. */
    private static final int MOST_TIMES = 200;

    private static final long ALWAYS_ALLOWED_BYTES = 64L << 20;

    private long bytesLeft;

    /** The archive has expanded too far. */
    static final class Exceeded extends ZipException {
        private static final long serialVersionUID = 1;

        Exceeded() {
            super("it expands to over 64 MiB and over " + MOST_TIMES
                    + " times its size; if it is genuine, unpack it first");
        }
    }

    Expansion(long archiveBytes) {
        bytesLeft = Math.max(ALWAYS_ALLOWED_BYTES, MOST_TIMES * archiveBytes);
    }

    boolean isExceeded() {
        return bytesLeft < 0;
    }

    /** Counts what is read from a stream, and at its end checks its CRC-32, which {@link ZipFile} does not. */
    InputStream bound(InputStream in, long expectedChecksum) {
        return new CheckedInputStream(in, new CRC32()) {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int read = super.read(into, from, length);
                bytesLeft -= Math.max(read, 0);
                if (isExceeded()) {
                    throw new Exceeded();
                }
                if (read < 0 && expectedChecksum != NO_CHECKSUM && getChecksum().getValue() != expectedChecksum) {
                    throw new ZipException("a checksum does not match");
                }
                return read;
            }
        };
    }
}
