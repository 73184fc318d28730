package tollbook.billing.invoice;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares two files of invoice lines, one account at a time and in their order. For one thread. */
public final class InvoiceLinesDiff implements AutoCloseable {
    private final InvoiceReader before;
    private final InvoiceReader after;
    private @Nullable Invoice nextBefore;
    private @Nullable Invoice nextAfter;
    private @Nullable AccountChanges nextChanges;

    /** One account's changes. The list is never empty. */
    public record AccountChanges(String account, List<InvoiceLineChange> changes) {
        public long cents() {
            return changes.stream().mapToLong(InvoiceLineChange::cents).sum();
        }
    }

    private InvoiceLinesDiff(InvoiceReader before, InvoiceReader after) {
        this.before = before;
        this.after = after;
        nextBefore = before.read();
        nextAfter = after.read();
        nextChanges = findNextChanges();
    }

    public static InvoiceLinesDiff of(InvoiceLinesFile before, InvoiceLinesFile after) {
        InvoiceReader first = InvoiceReader.open(before, 0);
        try {
            return new InvoiceLinesDiff(first, InvoiceReader.open(after, 0));
        } catch (RuntimeException e) {
            first.close();
            throw e;
        }
    }

    /** The account that {@link #read} would give, or null after the last. */
    public @Nullable String nextAccount() {
        return nextChanges == null ? null : nextChanges.account;
    }

    /** The next account whose lines differ, or null after the last. */
    public @Nullable AccountChanges read() {
        AccountChanges found = nextChanges;
        nextChanges = found == null ? null : findNextChanges();
        return found;
    }

    private @Nullable AccountChanges findNextChanges() {
        while (nextBefore != null || nextAfter != null) {
            int order = nextBefore == null
                    ? 1
                    : nextAfter == null ? -1 : nextBefore.account().compareTo(nextAfter.account());
            Invoice older = order <= 0 ? nextBefore : null;
            Invoice newer = order >= 0 ? nextAfter : null;
            nextBefore = older == null ? nextBefore : before.read();
            nextAfter = newer == null ? nextAfter : after.read();
            List<InvoiceLineChange> changes =
                    compare(older == null ? List.of() : older.lines(), newer == null ? List.of() : newer.lines());
            if (!changes.isEmpty()) {
                return new AccountChanges(
                        Objects.requireNonNull(newer == null ? older : newer).account(), changes);
            }
        }
        return null;
    }

    private static List<InvoiceLineChange> compare(List<InvoiceLine> older, List<InvoiceLine> newer) {
        return older.equals(newer) ? List.of() : LineSums.of(older.stream()).changesTo(LineSums.of(newer.stream()));
    }

    @Override
    public void close() {
        try (after) {
            before.close();
        }
    }
}
