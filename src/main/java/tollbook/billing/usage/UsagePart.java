package tollbook.billing.usage;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** One charge of a call, or several that no rule tells apart, with what the rules so far have left of it. */
final class UsagePart {
    /** No meter: the call had no charge. */
    static final int FREE = -1;

    /** By time, and then by content, so that the order of files does not matter. */
    static final Comparator<UsagePart> IN_CALL_ORDER =
            (a, b) -> a.order != b.order ? Long.compare(a.order, b.order) : Arrays.compare(a.content(), b.content());

    final int meter;

    /** Rises with the time of answer, or is 0 if the rules do not ask for that. */
    final long order;

    /** The day of the month, from 0. */
    final int day;

    /** The bits of the {@link LineFilters} that take it. */
    final int filters;

    /** A call counts on the first of its charges with each class of code. */
    final long calls;

    /** Seconds if {@link #isTimed}, and otherwise uses. */
    long quantity;

    long units;
    boolean isTimed;

    /** Null for a call with no charge. */
    @Nullable
    UsageTotal line;

    UsagePart(int meter, long order, int day, int filters, long calls, long quantity, long units) {
        this.meter = meter;
        this.order = order;
        this.day = day;
        this.filters = filters;
        this.calls = calls;
        this.quantity = quantity;
        this.units = units;
    }

    long seconds() {
        return isTimed ? quantity : 0;
    }

    private long[] content() {
        return new long[] {
            line == null ? 0 : Long.parseLong(line.item), quantity, units, line == null ? -1 : line.rank, filters
        };
    }
}
