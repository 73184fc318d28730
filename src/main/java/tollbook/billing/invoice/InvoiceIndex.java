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

/** Each account's total in a file of invoice lines, and where its lines are, so that they are read without the rest. */
public final class InvoiceIndex {
    /** An excerpt has this in place of the header, which a reader passes over. */
    private static final byte[] BLANK_HEADER = Bytes.utf8(",,,,,,,,,,\n");

    private final Path file;
    private final List<AccountTotal> accounts = new ArrayList<>();

    /** Where each account's rows start, and then where the last one's end. */
    private final long[] startOffsets;

    private final int[] checksums;

    /** One account's invoice, in brief. */
    public record AccountTotal(int index, String account, long lineCount, long cents) {}

    public InvoiceIndex(LinesFile lines) {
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
                .filter(one -> one.account.equals(account))
                .findFirst()
                .map(this::read);
    }

    /** The reader takes only whole files, so it is given an excerpt, with the checksum that those bytes once had. */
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
            LinesFile excerpt = new LinesFile(Files.write(folder.path().resolve("lines"), bytes), checksum, List.of());
            return new Invoice(
                    total.index,
                    total.account,
                    InvoiceReader.find(excerpt, total.account).orElseThrow().lines());
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }

    /** Notes where the header ends, and then each account's rows. */
    private final class OffsetFinder implements ByteOutput {
        private final CRC32C checksum = new CRC32C();
        private long position;
        private int ended;
        private long rowsLeft = 1;
        private boolean quoted;

        @Override
        public void write(byte[] bytes, int length) {
            int from = 0;
            for (int at = 0; at < length; at++) {
                quoted ^= bytes[at] == '"';
                if (bytes[at] == '\n' && !quoted && --rowsLeft == 0) {
                    checksum.update(bytes, from, at + 1 - from);
                    from = at + 1;
                    startOffsets[ended] = position + from;
                    checksums[ended] = (int) checksum.getValue();
                    checksum.reset();
                    checksum.update(BLANK_HEADER);
                    rowsLeft = ended < accounts.size() ? accounts.get(ended).lineCount : -1;
                    ended++;
                }
            }
            checksum.update(bytes, from, length - from);
            position += length;
        }
    }
}
