package tollbook.operations.document;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tollbook.common.ByteOutput;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;

/**
 * A period's calls, sorted by account, for the call lists of invoices. The calls and their index are in temporary
 * files, so memory does not grow with their number. Threads may share one.
 */
public final class CallDetail implements AutoCloseable {
    private static final int SORT_BUFFER_BYTES = 8 << 20;
    private static final int INDEX_ENTRY_BYTES = SpillFile.LENGTH_PREFIX_BYTES + Long.BYTES;

    private final Path tempFolder;
    private final SpillFile calls;
    /** The offset in {@link #calls} of each account's first call, and last the offset of the end. */
    private final SpillFile index;

    private byte[] lastKey = new byte[0];

    private CallDetail(Path tempFolder) {
        this.tempFolder = tempFolder;
        calls = new SpillFile(tempFolder);
        index = new SpillFile(tempFolder);
    }

    /**
     * Reads and sorts the calls.
     *
     * @param export writes the CSV of {@code export calls} for the period
     * @param account the only account whose calls are wanted, or null for all accounts
     */
    public static CallDetail sort(Consumer<ByteOutput> export, Path tempFolder, @Nullable String account) {
        DurableFiles.createFolder(tempFolder);
        CallDetail detail = new CallDetail(tempFolder);
        try (DiskSorter sorter = new DiskSorter(tempFolder, SORT_BUFFER_BYTES)) {
            CallsCsvParser csv = new CallsCsvParser(call -> {
                if (account == null || account.equals(call.account())) {
                    sorter.add(call.toBytes());
                }
            });
            export.accept(csv);
            csv.flush();
            sorter.drainTo(detail::append);
            detail.addIndexEntry();
            detail.calls.flush();
            detail.index.flush();
            return detail;
        } catch (RuntimeException e) {
            detail.close();
            throw e;
        }
    }

    Path tempFolder() {
        return tempFolder;
    }

    /** An account's calls as a table, or null if it has none. Makes a binary search of the index. */
    @Nullable
    DocumentTable tableOf(String account) {
        byte[] key = ListedCall.keyOf(account);
        long low = 0;
        long high = index.size() / INDEX_ENTRY_BYTES - 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            long start = readIndexEntry(middle);
            int order = Arrays.compareUnsigned(
                    ListedCall.keyOf(calls.read(start, calls.size()).next()), key);
            if (order == 0) {
                long end = readIndexEntry(middle + 1);
                return CallDetailRows.table(() -> calls.read(start, end));
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return null;
    }

    @Override
    public void close() {
        try (index) {
            calls.close();
        }
    }

    private void append(byte[] call) {
        byte[] key = ListedCall.keyOf(call);
        if (!Arrays.equals(key, lastKey)) {
            addIndexEntry();
            lastKey = key;
        }
        calls.append(call);
    }

    private void addIndexEntry() {
        index.append(new ByteSink(Long.BYTES).putLong(calls.size()).toArray());
    }

    private long readIndexEntry(long number) {
        return Bytes.longAt(
                index.read(number * INDEX_ENTRY_BYTES, (number + 1) * INDEX_ENTRY_BYTES)
                        .next(),
                0);
    }
}
