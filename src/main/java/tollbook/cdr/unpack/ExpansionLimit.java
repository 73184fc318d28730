package tollbook.cdr.unpack;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** The limit on how far one archive may expand, over all its entries and layers. */
final class ExpansionLimit {

    /** Call records shrink 5 to 30 times. Deflate can reach 1,032. */
    private static final int MAX_RATIO = 200;

    private static final long ALWAYS_ALLOWED_BYTES = 64L << 20;

    private long bytesLeft;

    /** The archive has expanded too far. */
    static final class ExceededException extends ZipException {
        private static final long serialVersionUID = 1;

        ExceededException() {
            super("it expands to over 64 MiB and over " + MAX_RATIO
                    + " times its size; if it is genuine, unpack it first");
        }
    }

    ExpansionLimit(long archiveBytes) {
        bytesLeft = Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * archiveBytes);
    }

    boolean isExceeded() {
        return bytesLeft < 0;
    }

    /** Counts what is read from a stream. */
    InputStream limit(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int read = super.read(into, from, length);
                bytesLeft -= Math.max(read, 0);
                if (isExceeded()) {
                    throw new ExceededException();
                }
                return read;
            }
        };
    }
}
