package tollbook.cdr.unpack;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Limits how far one archive may expand, over all its entries and layers, so that a zip bomb cannot fill the disk. */
final class ExpansionLimit {

    /** Real call records compress by a factor of 5 to 30. Deflate can reach 1,032. */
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

    /**
     * Wraps a stream so that its bytes count against the limit. Reading past the limit throws
     * {@link ExceededException}.
     */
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
