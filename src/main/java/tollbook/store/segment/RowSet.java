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
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.StorageException;

/**
 * A set of rows of one segment, such as its duplicates. The database stores it as a deflated bitmap. A set that was read from there is held in that form, since a month has many. Immutable.
 */
public final class RowSet {
    public static final RowSet NONE = of(new BitSet());

    private static final byte[] DEFLATED_NONE = NONE.toBytes();

    private final byte[] bitmap;
    private final boolean isDeflated;

    public RowSet(byte[] deflated) {
        this(deflated.clone(), true);
    }

    private RowSet(byte[] bitmap, boolean isDeflated) {
        this.bitmap = bitmap;
        this.isDeflated = isDeflated;
    }

    public static RowSet of(BitSet rows) {
        return new RowSet(rows.toByteArray(), false);
    }

    /** The form that the database stores. */
    public byte[] toBytes() {
        if (isDeflated) {
            return bitmap.clone();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(bitmap);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    public BitSet rows() {
        if (!isDeflated) {
            return BitSet.valueOf(bitmap);
        }
        if (Arrays.equals(bitmap, DEFLATED_NONE)) {
            return new BitSet();
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bitmap))) {
            return BitSet.valueOf(in.readAllBytes());
        } catch (IOException e) {
            throw new StorageException("The database's list of a segment's rows is damaged. Restore it from a backup.");
        }
    }

    /** Writes the form that a footer stores: a length, and the deflated bitmap unless the set is empty. */
    void write(ByteSink out) {
        byte[] deflated = bitmap.length == 0 ? bitmap : toBytes();
        out.putInt(deflated.length).put(deflated);
    }

    static RowSet read(ByteSource in) {
        int length = in.readInt();
        int from = in.skip(length);
        return length == 0 ? NONE : new RowSet(Arrays.copyOfRange(in.array(), from, from + length), true);
    }
}
