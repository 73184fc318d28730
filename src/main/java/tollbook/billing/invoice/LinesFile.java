package tollbook.billing.invoice;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import tollbook.common.ByteOutput;
import tollbook.common.DirectIoWriter;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;

/**
 * A period's invoice lines on disk, exactly as they are exported. A million rows take a moment this way, and many
 * seconds as database rows.
 *
 * @param checksum the CRC-32C of the whole file
 */
public record LinesFile(Path file, int checksum, List<ClassTotal> totals) {

    private static final String REMEDY =
            "If its period is open, run 'tollbook bill' to write it again; else restore it from a backup.";

    /** Writes and syncs the parts that a producer hands over, in that order. */
    public static LinesFile write(Path file, Consumer<Consumer<LinesCsv>> producer) {
        CRC32C checksum = new CRC32C();
        List<ClassTotal> totals = new ArrayList<>();
        DirectIoWriter.HeadWriter rows = out -> {
            checksum.update(LinesCsv.HEADER);
            out.write(LinesCsv.HEADER, LinesCsv.HEADER.length);
            producer.accept(part -> {
                totals.addAll(part.totals());
                checksum.update(part.bytes().array(), 0, part.bytes().size());
                try {
                    out.write(part.bytes().array(), part.bytes().size());
                } catch (IOException e) {
                    throw StorageException.writing(file, e);
                }
            });
        };
        DirectIoWriter.writeDurably(file, DirectIoWriter.newBuffer(), rows, rest -> {});
        return new LinesFile(file, (int) checksum.getValue(), ClassTotal.merge(totals));
    }

    public long lineCount() {
        return totals.stream().mapToLong(ClassTotal::lineCount).sum();
    }

    public long cents() {
        return totals.stream().mapToLong(ClassTotal::cents).sum();
    }

    /** Checks the whole file, and only then copies it, so that nothing damaged is ever passed on. */
    public void copyTo(ByteOutput out) {
        try (FileChannel channel = openChecked()) {
            DurableFiles.forEachSlice(channel, 0, channel.size(), out);
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }

    /** The file, still open from its check, so that a new draft cannot take its place meanwhile. */
    FileChannel openChecked() throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(file);
        } catch (NoSuchFileException e) {
            throw new StorageException(file + " is missing. " + REMEDY);
        }
        try {
            CRC32C found = new CRC32C();
            DurableFiles.forEachSlice(channel, 0, channel.size(), (bytes, length) -> found.update(bytes, 0, length));
            if ((int) found.getValue() != checksum) {
                throw new StorageException(file + " has changed since it was written. " + REMEDY);
            }
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }
}
