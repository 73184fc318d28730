package tollbook.billing.invoice;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads several files of invoice lines side by side, one account at a time, in order of account. For one thread. */
public final class ParallelInvoices implements AutoCloseable {
    private final Map<Path, DividedInvoices> readers = new HashMap<>();
    private final Map<Path, Invoice> waiting = new HashMap<>();
    private final Map<Path, List<InvoiceLine>> current = new HashMap<>();

    private ParallelInvoices() {}

    /** Opens the files. One that is named twice is read once. */
    public static ParallelInvoices open(List<InvoiceLinesFile> files) {
        ParallelInvoices invoices = new ParallelInvoices();
        try {
            for (InvoiceLinesFile lines : files) {
                if (!invoices.readers.containsKey(lines.file())) {
                    invoices.readers.put(lines.file(), DividedInvoices.open(lines));
                    invoices.readAhead(lines.file());
                }
            }
            return invoices;
        } catch (RuntimeException e) {
            invoices.close();
            throw e;
        }
    }

    /** Moves to the next account that any of the files has, and returns it, or null after the last. */
    public @Nullable String nextAccount() {
        current.clear();
        String account = waiting.values().stream()
                .map(Invoice::account)
                .min(Comparator.naturalOrder())
                .orElse(null);
        waiting.forEach((file, invoice) -> {
            if (invoice.account().equals(account)) {
                current.put(file, invoice.lines());
            }
        });
        current.keySet().forEach(this::readAhead);
        return account;
    }

    /** The current account's lines in a file. A file that was not opened has none. */
    public List<InvoiceLine> linesIn(InvoiceLinesFile lines) {
        return current.getOrDefault(lines.file(), List.of());
    }

    private void readAhead(Path file) {
        waiting.compute(
                file,
                (unused, last) -> Objects.requireNonNull(readers.get(file)).read());
    }

    @Override
    public void close() {
        readers.values().forEach(DividedInvoices::close);
    }
}
