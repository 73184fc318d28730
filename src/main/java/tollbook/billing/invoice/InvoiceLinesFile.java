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
 * A period's invoice lines on disk, as the CSV that {@code export lines} gives. They are kept in a file because a
 * million lines are written to a file in a moment, and to a database in many seconds.
 *
 * @param checksum the CRC-32C of the whole file
 */
public record InvoiceLinesFile(Path file, int checksum, List<ClassTotal> totals) {

    private static final String REMEDY =
            "If its period is open, run 'tollbook bill' to write it again; else restore it from a backup.";

    /** Writes the header and each batch that {@code producer} passes on, in order, and syncs the file to disk. */
    public static InvoiceLinesFile write(Path file, Consumer<Consumer<InvoiceLinesCsv>> producer) {
        CRC32C checksum = new CRC32C();
        List<ClassTotal> totals = new ArrayList<>();
        DirectIoWriter.HeadWriter rows = out -> {
            checksum.update(InvoiceLinesCsv.HEADER);
            out.write(InvoiceLinesCsv.HEADER, InvoiceLinesCsv.HEADER.length);
            producer.accept(batch -> {
                totals.addAll(batch.totals());
                checksum.update(batch.bytes().array(), 0, batch.bytes().size());
                try {
                    out.write(batch.bytes().array(), batch.bytes().size());
                } catch (IOException e) {
                    throw StorageException.writing(file, e);
                }
            });
        };
        DirectIoWriter.writeDurably(file, DirectIoWriter.newBuffer(), rows, rest -> {});
        return new InvoiceLinesFile(file, (int) checksum.getValue(), ClassTotal.merge(totals));
    }

    public long lineCount() {
        return totals.stream().mapToLong(ClassTotal::lineCount).sum();
    }

    public long cents() {
        return totals.stream().mapToLong(ClassTotal::cents).sum();
    }

    /** Verifies the whole file before copying any of it, so that damaged lines are never passed on. */
    public void copyTo(ByteOutput out) {
        try (FileChannel channel = openChecked()) {
            DurableFiles.forEachSlice(channel, 0, channel.size(), out);
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }

    /** Opens and verifies the file. The caller reads the same channel, so a new draft cannot replace it in between. */
    FileChannel openChecked() throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(file);
        } catch (NoSuchFileException e) {
            throw new StorageException(file + " is missing. " + REMEDY);
        }
        try {
            CRC32C actual = new CRC32C();
            DurableFiles.forEachSlice(channel, 0, channel.size(), (bytes, length) -> actual.update(bytes, 0, length));
            if ((int) actual.getValue() != checksum) {
                throw new StorageException(file + " has changed since it was written. " + REMEDY);
            }
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }
}
