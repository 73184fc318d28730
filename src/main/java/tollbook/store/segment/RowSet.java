package tollbook.store.segment;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import tollbook.common.StorageException;

/**
 * A set of rows of one segment, such as its duplicates. It is held as the database stores it, a deflated bitmap.
 * Immutable.
 */
public final class RowSet {
    public static final RowSet NONE = of(new BitSet());

    private final byte[] deflated;

    public RowSet(byte[] deflated) {
        this.deflated = deflated.clone();
    }

    public static RowSet of(BitSet rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(rows.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return new RowSet(bytes.toByteArray());
    }

    public byte[] toBytes() {
        return deflated.clone();
    }

    public BitSet rows() {
        if (Arrays.equals(deflated, NONE.deflated)) {
            return new BitSet();
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
            return BitSet.valueOf(in.readAllBytes());
        } catch (IOException e) {
            throw new StorageException("The database's list of a segment's rows is damaged. Restore it from a backup.");
        }
    }
}
