package tollbook.store.segment;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;
import tollbook.common.DirectIoReader;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;

/**
 * An open segment file. Every byte that it returns has passed its checksum. Threads may share an instance once its
 * footer has been read.
 */
public final class SegmentFile implements AutoCloseable {
    private final SegmentRef ref;
    private final FileChannel channel;
    private int version;

    private SegmentFile(SegmentRef ref, FileChannel channel) {
        this.ref = ref;
        this.channel = channel;
    }

    public static SegmentFile open(SegmentRef ref) {
        try {
            return new SegmentFile(ref, FileChannel.open(ref.file()));
        } catch (NoSuchFileException e) {
            throw StorageException.damaged(ref.file(), "the database lists it, but it is missing");
        } catch (IOException e) {
            throw StorageException.reading(ref.file(), e);
        }
    }

    /** Whether a segment is from before format 4, and so has no record as a part of a call. */
    public static boolean predatesParts(SegmentRef ref) {
        try (SegmentFile file = open(ref)) {
            file.readFooter();
            return file.version < 4;
        }
    }

    public static SegmentFooter readFooterOf(SegmentRef ref) {
        try (SegmentFile file = open(ref)) {
            return file.readFooter();
        }
    }

    /**
     * Reads the key of every row, which has 96 bits of its fingerprint. The two halves of row r are at {@code 2 * r} and
     * {@code 2 * r + 1}, and are both 0 if the record was not read as a call.
     */
    public static long[] readFingerprintsOf(SegmentRef ref) {
        return readFingerprintsOf(ref, new ByteSink(0), new long[0]);
    }

    /** The same, with a buffer for the keys. The result is {@code reusable} if that is long enough. */
    public static long[] readFingerprintsOf(SegmentRef ref, ByteSink buffer, long[] reusable) {
        try (SegmentFile file = open(ref)) {
            SegmentFooter footer = file.readFooter();
            BucketTable buckets = footer.buckets();
            byte[] keys = file.readKeys(footer.keysOffset(), buckets, 0, buckets.size(), buffer);
            int length = 2 * (int) footer.summary().tally().total();
            long[] fingerprints = reusable.length >= length ? reusable : new long[length];
            int keyBytes = buckets.keyCount(0, buckets.size()) * DuplicateKeys.BYTES;
            for (int at = 0; at < keyBytes; at += DuplicateKeys.BYTES) {
                fingerprints[2 * DuplicateKeys.row(keys, at)] = DuplicateKeys.firstHalf(keys, at);
                fingerprints[2 * DuplicateKeys.row(keys, at) + 1] = DuplicateKeys.secondHalf(keys, at);
            }
            return fingerprints;
        }
    }

    /** Whether the keys have payer hashes, as they do from format 3 on. Known once the footer has been read. */
    public boolean hasPayerHashes() {
        return version >= 3;
    }

    /** Whether the file stores suppliers and costs, as it does from format 5 on. Known once the footer has been read. */
    boolean hasSuppliers() {
        return version >= BlockCodec.FIRST_VERSION_WITH_SUPPLIERS;
    }

    /** The file's format version, known once the footer has been read. */
    int version() {
        return version;
    }

    public SegmentFooter readFooter() {
        ByteSink buffer = new ByteSink(SegmentWriter.HEADER_BYTES);
        ByteSource header = new ByteSource(read(0, SegmentWriter.HEADER_BYTES, buffer));
        if (header.readInt() != SegmentWriter.MAGIC) {
            throw StorageException.damaged(ref.file(), "it does not start as a segment does");
        }
        version = header.readInt();
        if (version < 1 || version > SegmentWriter.VERSION) {
            throw StorageException.newerFormat(ref.file(), version);
        }
        long end = size() - Integer.BYTES;
        int length = Bytes.intAt(read(end, Integer.BYTES, buffer), 0);
        if (length < 0 || length > end) {
            throw StorageException.damaged(ref.file(), "its end is missing");
        }
        ByteSource in = readSection(new SegmentFooter.Section(end - length, length, ref.checksum()), buffer);
        SegmentFooter footer = SegmentFooter.read(in);
        // From format 2 on, the footer repeats the header's version, so that the footer's checksum covers the version
        // too.
        int versionInFooter = in.skip(0) < length ? in.readInt() : 1;
        if (version != versionInFooter) {
            throw StorageException.damaged(ref.file(), "its two versions differ");
        }
        if (hasSuppliers()) {
            footer = footer.withNoCostIn(RowSet.read(in));
        }
        return in.skip(0) < length ? footer.withParts(PartIndex.read(in)) : footer;
    }

    /**
     * Reads the keys of the buckets from {@code fromIndex} up to, but not including, {@code toIndex}.
     *
     * @return the buffer's array, with the keys at its start
     */
    public byte[] readKeys(long keysOffset, BucketTable buckets, int fromIndex, int toIndex, ByteSink buffer) {
        long position = keysOffset + (long) buckets.keyCount(0, fromIndex) * DuplicateKeys.BYTES;
        byte[] keys = read(position, buckets.keyCount(fromIndex, toIndex) * DuplicateKeys.BYTES, buffer);
        for (int i = fromIndex; i < toIndex; i++) {
            verifyChecksum(
                    keys,
                    buckets.keyCount(fromIndex, i) * DuplicateKeys.BYTES,
                    buckets.keyCount(fromIndex, i + 1) * DuplicateKeys.BYTES,
                    buckets.checksum(i));
        }
        return keys;
    }

    /** For a pass over all the records of a large file. */
    ByteSource readSection(SegmentFooter.Section section, ByteSink buffer, DirectIoReader direct) {
        buffer.clear();
        byte[] bytes = buffer.reserve(section.length());
        if (!direct.read(section.offset(), bytes, section.length())) {
            return readSection(section, buffer);
        }
        verifyChecksum(bytes, 0, section.length(), section.checksum());
        return new ByteSource(bytes);
    }

    ByteSource readSection(SegmentFooter.Section section, ByteSink buffer) {
        byte[] bytes = read(section.offset(), section.length(), buffer);
        verifyChecksum(bytes, 0, section.length(), section.checksum());
        return new ByteSource(bytes);
    }

    private void verifyChecksum(byte[] bytes, int from, int to, int expected) {
        if (Bytes.crc32c(bytes, from, to) != expected) {
            throw StorageException.damaged(ref.file(), "a checksum does not match");
        }
    }

    private byte[] read(long position, int length, ByteSink buffer) {
        buffer.clear();
        byte[] bytes = buffer.reserve(length);
        try {
            DurableFiles.read(channel, position, bytes, 0, length);
            return bytes;
        } catch (EOFException e) {
            throw StorageException.damaged(ref.file(), "its end is missing");
        } catch (IOException e) {
            throw StorageException.reading(ref.file(), e);
        }
    }

    private long size() {
        try {
            return channel.size();
        } catch (IOException e) {
            throw StorageException.reading(ref.file(), e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw StorageException.reading(ref.file(), e);
        }
    }
}
