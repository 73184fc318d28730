package tollbook.invoice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares two files of invoice lines, one account at a time and in their order. For one thread. */
public final class LinesDiff implements AutoCloseable {
    private final InvoiceReader before;
    private final InvoiceReader after;
    private @Nullable Invoice nextBefore;
    private @Nullable Invoice nextAfter;
    private @Nullable AccountChanges ahead;

    /** All that differs for one account, which is never nothing. */
    public record AccountChanges(String account, List<Change> changes) {
        public long cents() {
            return changes.stream().mapToLong(Change::cents).sum();
        }
    }

    private LinesDiff(InvoiceReader before, InvoiceReader after) {
        this.before = before;
        this.after = after;
        nextBefore = before.read();
        nextAfter = after.read();
        ahead = advance();
    }

    public static LinesDiff of(LinesFile before, LinesFile after) {
        InvoiceReader first = InvoiceReader.open(before, 0);
        try {
            return new LinesDiff(first, InvoiceReader.open(after, 0));
        } catch (RuntimeException e) {
            first.close();
            throw e;
        }
    }

    /** The account that {@link #read} would give, or null after the last. */
    public @Nullable String nextAccount() {
        return ahead == null ? null : ahead.account;
    }

    public @Nullable AccountChanges read() {
        AccountChanges found = ahead;
        ahead = found == null ? null : advance();
        return found;
    }

    private @Nullable AccountChanges advance() {
        while (nextBefore != null || nextAfter != null) {
            int order = nextBefore == null
                    ? 1
                    : nextAfter == null ? -1 : nextBefore.account().compareTo(nextAfter.account());
            Invoice older = order <= 0 ? nextBefore : null;
            Invoice newer = order >= 0 ? nextAfter : null;
            nextBefore = older == null ? nextBefore : before.read();
            nextAfter = newer == null ? nextAfter : after.read();
            List<Change> changes =
                    compare(older == null ? List.of() : older.lines(), newer == null ? List.of() : newer.lines());
            if (!changes.isEmpty()) {
                return new AccountChanges(
                        Objects.requireNonNull(newer == null ? older : newer).account(), changes);
            }
        }
        return null;
    }

    private static List<Change> compare(List<Invoice.Line> older, List<Invoice.Line> newer) {
        if (older.equals(newer)) {
            return List.of();
        }
        Map<List<String>, Invoice.Line> olds = summed(older);
        List<Change> changes = new ArrayList<>();
        summed(newer).forEach((key, line) -> changes.add(new Change(olds.remove(key), line)));
        olds.values().forEach(line -> changes.add(new Change(line, null)));
        return changes.stream().filter(Change::matters).toList();
    }

    private static Map<List<String>, Invoice.Line> summed(List<Invoice.Line> lines) {
        Map<List<String>, Invoice.Line> sums = new LinkedHashMap<>();
        lines.forEach(line -> sums.merge(
                List.of(line.item(), line.code(), line.jurisdiction()),
                line,
                (a, b) -> new Invoice.Line(
                        a.item(),
                        a.code(),
                        a.jurisdiction(),
                        b.description(),
                        a.quantity().add(b.quantity()),
                        b.unit(),
                        b.rate() == null ? a.rate() : b.rate(),
                        a.cents() + b.cents(),
                        b.ref())));
        return sums;
    }

    @Override
    public void close() {
        try (after) {
            before.close();
        }
    }
}
