package tollbook.billing.invoice;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import tollbook.common.ByteOutput;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.TempFolder;

/**
 * An index of a {@link InvoiceLinesFile}: each account's total, and the byte range of its rows. With it, one invoice is read
 * without reading the rest of the file. Threads may share one.
 */
public final class InvoiceIndex {
    /** Stands in for the header of an excerpt, since {@link InvoiceReader} skips a file's first row. */
    private static final byte[] BLANK_HEADER = Bytes.utf8(",,,,,,,,,,,\n");

    private final Path file;
    private final List<AccountTotal> accounts = new ArrayList<>();

    /** The byte offset of each account's first row, and last the offset of the end of the file. */
    private final long[] startOffsets;

    /** At index i + 1, the checksum of account i's excerpt, taken when the whole file was verified. */
    private final int[] checksums;

    /** The size and sum of one account's invoice. {@code index} is the account's place in the file. */
    public record AccountTotal(int index, String account, long lineCount, long cents) {}

    public InvoiceIndex(InvoiceLinesFile lines) {
        file = lines.file();
        try (InvoiceReader reader = InvoiceReader.open(lines, 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                accounts.add(new AccountTotal(
                        accounts.size(), invoice.account(), invoice.lines().size(), invoice.cents()));
            }
        }
        startOffsets = new long[accounts.size() + 1];
        checksums = new int[accounts.size() + 1];
        lines.copyTo(new OffsetFinder());
    }

    public List<AccountTotal> accounts() {
        return accounts;
    }

    public Optional<Invoice> find(String account) {
        return accounts.stream()
                .filter(total -> total.account.equals(account))
                .findFirst()
                .map(this::read);
    }

    /**
     * {@link InvoiceReader} reads only whole files, so the account's rows are copied to a temporary file, the excerpt.
     * The checksum shows whether those rows have changed since the index was made.
     */
    private Invoice read(AccountTotal total) {
        int length = Math.toIntExact(startOffsets[total.index + 1] - startOffsets[total.index]);
        byte[] bytes = Arrays.copyOf(BLANK_HEADER, BLANK_HEADER.length + length);
        try (FileChannel channel = FileChannel.open(file);
                TempFolder folder = TempFolder.create()) {
            DurableFiles.read(channel, startOffsets[total.index], bytes, BLANK_HEADER.length, length);
            int checksum = checksums[total.index + 1];
            if (Bytes.crc32c(bytes, 0, bytes.length) != checksum) {
                throw StorageException.damaged(file, "it has changed since it was written");
            }
            InvoiceLinesFile excerpt =
                    new InvoiceLinesFile(Files.write(folder.path().resolve("lines"), bytes), checksum, List.of());
            return new Invoice(
                    total.index,
                    total.account,
                    InvoiceReader.find(excerpt, total.account).orElseThrow().lines());
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }

    /** Fills in the offsets and checksums by counting rows as the file streams past. The header is the first part. */
    private final class OffsetFinder implements ByteOutput {
        private final CRC32C checksum = new CRC32C();
        private long position;
        private int partsEnded;
        private long rowsLeft = 1;
        private boolean inQuotes;

        @Override
        public void write(byte[] bytes, int length) {
            int from = 0;
            for (int at = 0; at < length; at++) {
                inQuotes ^= bytes[at] == '"';
                if (bytes[at] == '\n' && !inQuotes && --rowsLeft == 0) {
                    checksum.update(bytes, from, at + 1 - from);
                    from = at + 1;
                    startOffsets[partsEnded] = position + from;
                    checksums[partsEnded] = (int) checksum.getValue();
                    checksum.reset();
                    checksum.update(BLANK_HEADER);
                    rowsLeft = partsEnded < accounts.size() ? accounts.get(partsEnded).lineCount : -1;
                    partsEnded++;
                }
            }
            checksum.update(bytes, from, length - from);
            position += length;
        }
    }
}
