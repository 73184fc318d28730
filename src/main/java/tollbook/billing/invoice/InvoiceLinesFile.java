package tollbook.billing.invoice;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;
import tollbook.common.ByteOutput;
import tollbook.common.ByteSink;
import tollbook.common.DirectIoWriter;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.config.tariff.CodeClass;

/**
 * A period's invoice lines on disk, as the CSV that {@code export lines} gives. They are kept in a file because a
 * million lines are written to a file in a moment, and to a database in many seconds.
 *
 * @param checksum the CRC-32C of the whole file
 */
public record InvoiceLinesFile(Path file, int checksum, List<ClassTotal> totals) {

    private static final int ACCOUNTS_PER_BATCH = 500;
    private static final String REMEDY =
            "If its period is open, run 'tollbook bill' to write it again; else restore it from a backup.";

    /** Writes the header and each batch that {@code producer} passes on, in order, and syncs the file and its shares. */
    public static InvoiceLinesFile write(Path file, Consumer<Consumer<InvoiceLinesCsv>> producer) {
        CRC32C checksum = new CRC32C();
        List<ClassTotal> totals = new ArrayList<>();
        ByteSink shares = new ByteSink(1024);
        AtomicBoolean hasMoves = new AtomicBoolean();
        DirectIoWriter.HeadWriter rows = out -> {
            checksum.update(InvoiceLinesCsv.HEADER);
            out.write(InvoiceLinesCsv.HEADER, InvoiceLinesCsv.HEADER.length);
            producer.accept(batch -> {
                totals.addAll(batch.totals());
                shares.put(batch.shares().array(), 0, batch.shares().size());
                hasMoves.compareAndSet(false, batch.hasMoves());
                checksum.update(batch.bytes().array(), 0, batch.bytes().size());
                try {
                    out.write(batch.bytes().array(), batch.bytes().size());
                } catch (IOException e) {
                    throw StorageException.writing(file, e);
                }
            });
        };
        DirectIoWriter.writeDurably(file, DirectIoWriter.newBuffer(), rows, rest -> {});
        InvoiceLinesFile lines = new InvoiceLinesFile(file, (int) checksum.getValue(), ClassTotal.merge(totals));
        SharesFile.write(lines, shares, hasMoves.get());
        return lines;
    }

    /** Writes a file from several others. {@code linesOf} gives each account's lines, with the files open at that account. */
    public static InvoiceLinesFile combine(
            Path file,
            YearMonth period,
            List<InvoiceLinesFile> inputs,
            BiFunction<String, ParallelInvoices, List<InvoiceLine>> linesOf) {
        try (ParallelInvoices invoices = ParallelInvoices.open(inputs)) {
            return write(file, out -> encode(period, invoices, linesOf, out));
        }
    }

    private static void encode(
            YearMonth period,
            ParallelInvoices invoices,
            BiFunction<String, ParallelInvoices, List<InvoiceLine>> linesOf,
            Consumer<InvoiceLinesCsv> out) {
        InvoiceLinesCsv csv = new InvoiceLinesCsv(period);
        // Lines share one object for equal kinds, so that each kind is encoded only once.
        Map<InvoiceLineKind, InvoiceLineKind> kinds = new HashMap<>();
        int accounts = 0;
        for (String account = invoices.nextAccount(); account != null; account = invoices.nextAccount()) {
            csv.add(
                    account,
                    linesOf.apply(account, invoices).stream()
                            .map(line -> line.withKind(kinds.computeIfAbsent(line.kind(), Function.identity())))
                            .toList());
            if (++accounts % ACCOUNTS_PER_BATCH == 0) {
                out.accept(csv);
                csv.clear();
                kinds.clear();
            }
        }
        out.accept(csv);
    }

    /** Writes the lines as CSV with today's columns, of which a file from an earlier version lacks the last. */
    public void export(YearMonth period, ByteOutput out) {
        if (hasTodaysColumns()) {
            copyTo(out);
            return;
        }
        try (ParallelInvoices invoices = ParallelInvoices.open(List.of(this))) {
            out.write(InvoiceLinesCsv.HEADER, InvoiceLinesCsv.HEADER.length);
            encode(
                    period,
                    invoices,
                    (account, open) -> open.linesIn(this),
                    csv -> out.write(csv.bytes().array(), csv.bytes().size()));
        }
    }

    private boolean hasTodaysColumns() {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(InvoiceLinesCsv.HEADER.length), InvoiceLinesCsv.HEADER);
        } catch (IOException e) {
            // Reading the file in full then reports the fault, with its remedy.
            return false;
        }
    }

    public boolean hasLinesOf(CodeClass codeClass) {
        return totals.stream().anyMatch(total -> total.codeClass().equals(codeClass.label()));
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
