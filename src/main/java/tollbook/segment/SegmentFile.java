package tollbook.segment;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import tollbook.support.ByteSink;
import tollbook.support.ByteSource;
import tollbook.support.Bytes;
import tollbook.support.FileBytes;
import tollbook.support.StorageException;

/** An open segment. Whatever it returns has passed its checksum. Threads may share one. */
public final class SegmentFile implements AutoCloseable {
    private final SegmentRef ref;
    private final FileChannel channel;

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

    public static Footer footerOf(SegmentRef ref) {
        try (SegmentFile file = open(ref)) {
            return file.readFooter();
        }
    }

    public Footer readFooter() {
        ByteSink buffer = new ByteSink(SegmentWriter.HEADER_BYTES);
        ByteSource header = new ByteSource(read(0, SegmentWriter.HEADER_BYTES, buffer));
        if (header.readInt() != SegmentWriter.MAGIC) {
            throw StorageException.damaged(ref.file(), "it does not start as a segment does");
        }
        int version = header.readInt();
        if (version != SegmentWriter.VERSION) {
            throw StorageException.newerFormat(ref.file(), version);
        }
        long end = size() - Integer.BYTES;
        int length = Bytes.intAt(read(end, Integer.BYTES, buffer), 0);
        if (length < 0 || length > end) {
            throw StorageException.damaged(ref.file(), "its end is missing");
        }
        return Footer.read(section(new Footer.Section(end - length, length, ref.checksum()), buffer));
    }

    /** Reads the keys of the buckets from one index up to another into the start of the buffer's array. */
    public byte[] readKeys(long keysOffset, BucketTable buckets, int fromIndex, int toIndex, ByteSink buffer) {
        long position = keysOffset + (long) buckets.keyCount(0, fromIndex) * Keys.BYTES;
        byte[] keys = read(position, buckets.keyCount(fromIndex, toIndex) * Keys.BYTES, buffer);
        for (int i = fromIndex; i < toIndex; i++) {
            check(
                    keys,
                    buckets.keyCount(fromIndex, i) * Keys.BYTES,
                    buckets.keyCount(fromIndex, i + 1) * Keys.BYTES,
                    buckets.checksum(i));
        }
        return keys;
    }

    ByteSource section(Footer.Section section, ByteSink buffer) {
        byte[] bytes = read(section.offset(), section.length(), buffer);
        check(bytes, 0, section.length(), section.checksum());
        return new ByteSource(bytes);
    }

    private void check(byte[] bytes, int from, int to, int expected) {
        if (Bytes.checksum(bytes, from, to) != expected) {
            throw StorageException.damaged(ref.file(), "a checksum does not match");
        }
    }

    private byte[] read(long position, int length, ByteSink buffer) {
        buffer.clear();
        byte[] bytes = buffer.reserve(length);
        try {
            FileBytes.read(channel, position, bytes, 0, length);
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
