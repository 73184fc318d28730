package tollbook.common;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/**
 * Takes the CRC-32C of part of a file, and joins two checksums without reading their bytes again.
 *
 * <p>A checksum is a polynomial over GF(2), with x^0 in the highest bit. Appending n bytes multiplies it by x^(8n).
 * The method is that of zlib's {@code crc32_combine}.
 */
public final class Crc32c {
    private static final int POLYNOMIAL = 0x82F63B78;
    private static final int X_TO_THE_8 = 1 << (31 - 8);

    private Crc32c() {}

    public static int of(FileChannel file, long start, long end) throws IOException {
        CRC32C checksum = new CRC32C();
        DurableFiles.forEachSlice(file, start, end, (bytes, length) -> checksum.update(bytes, 0, length));
        return (int) checksum.getValue();
    }

    /** The checksum of two runs of bytes, one after the other. That of no bytes is 0. */
    public static int join(int first, int second, long secondBytes) {
        int shifted = first;
        int power = X_TO_THE_8;
        for (long bytes = secondBytes; bytes != 0; bytes >>>= 1) {
            shifted = (bytes & 1) == 0 ? shifted : multiply(shifted, power);
            power = multiply(power, power);
        }
        return shifted ^ second;
    }

    private static int multiply(int left, int right) {
        int product = 0;
        int term = right;
        for (int bits = left; bits != 0; bits <<= 1) {
            product ^= term & (bits >> 31);
            term = (term >>> 1) ^ (POLYNOMIAL & -(term & 1));
        }
        return product;
    }
}
