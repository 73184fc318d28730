package tollbook.billing.invoice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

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

    /** What makes a line of one file the counterpart of a line of the other. */
    private record LineKey(String item, InvoiceCode code, Jurisdiction jurisdiction) {}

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
        if (older.equals(newer)) {
            return List.of();
        }
        Map<LineKey, InvoiceLine> unmatchedOlder = sumByKey(older);
        List<InvoiceLineChange> changes = new ArrayList<>();
        sumByKey(newer).forEach((key, line) -> changes.add(new InvoiceLineChange(unmatchedOlder.remove(key), line)));
        unmatchedOlder.values().forEach(line -> changes.add(new InvoiceLineChange(line, null)));
        return changes.stream().filter(InvoiceLineChange::needsCorrection).toList();
    }

    private static Map<LineKey, InvoiceLine> sumByKey(List<InvoiceLine> lines) {
        Map<LineKey, InvoiceLine> sums = new LinkedHashMap<>();
        lines.forEach(line ->
                sums.merge(new LineKey(line.item(), line.code(), line.jurisdiction()), line, InvoiceLinesDiff::sum));
        return sums;
    }

    /** Adds up two lines with the same key. The sum has the wording of the second, and the last rate that either has. */
    private static InvoiceLine sum(InvoiceLine first, InvoiceLine second) {
        InvoiceLineKind kind = new InvoiceLineKind(
                second.code(),
                second.jurisdiction(),
                second.description(),
                second.unit(),
                second.ref(),
                first.isPriced() || second.isPriced());
        return new InvoiceLine(
                second.item(),
                kind,
                Math.addExact(first.quantityMillionths(), second.quantityMillionths()),
                second.isPriced() ? second.rateSteps() : first.rateSteps(),
                first.cents() + second.cents());
    }

    @Override
    public void close() {
        try (after) {
            before.close();
        }
    }
}
