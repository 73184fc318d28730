package tollbook.unpack;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** The limit on how far one archive may expand, over all its entries and layers. */
final class Expansion {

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

    /** Counts what is read from a stream. */
    InputStream bound(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int read = super.read(into, from, length);
                bytesLeft -= Math.max(read, 0);
                if (isExceeded()) {
                    throw new Exceeded();
                }
                return read;
            }
        };
    }
}
