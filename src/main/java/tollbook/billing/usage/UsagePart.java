package tollbook.billing.usage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

    /** What the {@link #quantity} costs at its rate, as tiers have changed that, and before any other credit. */
    long listUnits;

    boolean isTimed;

    /** The quantity before any rule. For a call with no charge, it is the length in seconds. */
    private final long fullQuantity;

    /** Null for a call with no charge. */
    @Nullable
    UsageTotal line;

    UsagePart(int meter, long order, int day, int filters, long calls, long quantity, long units) {
        this.meter = meter;
        this.order = order;
        this.day = day;
        this.filters = filters;
        this.calls = calls;
        fullQuantity = quantity;
        this.quantity = meter == FREE ? 0 : quantity;
        this.units = units;
        listUnits = units;
    }

    /** Gives each part that has a charge its usage line. */
    static void attach(List<UsagePart> parts, UsageTotal[] lineByRank, int[] rankByMeter, boolean[] isTimedByMeter) {
        for (UsagePart part : parts) {
            if (part.meter != FREE) {
                part.line = lineByRank[rankByMeter[part.meter]];
                part.isTimed = isTimedByMeter[part.meter];
            }
        }
    }

    /** The sum of two sums of one usage line. */
    UsagePart plus(UsagePart other) {
        UsagePart sum = new UsagePart(
                meter, 0, 0, filters, calls + other.calls, fullQuantity + other.fullQuantity, units + other.units);
        sum.isTimed = isTimed;
        sum.line = line;
        return sum;
    }

    long seconds() {
        return isTimed ? quantity : 0;
    }

    /** The seconds, also of a call that was included or free. */
    long fullSeconds() {
        return isTimed || meter == FREE ? fullQuantity : 0;
    }

    private long[] content() {
        return new long[] {
            line == null ? 0 : Long.parseLong(line.item), quantity, units, line == null ? -1 : line.rank, filters
        };
    }
}
