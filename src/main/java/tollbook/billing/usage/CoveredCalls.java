package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.LineShare;
import tollbook.billing.invoice.Workings;
import tollbook.common.Labels;
import tollbook.common.money.Apportionment;
import tollbook.common.money.Money;
import tollbook.config.tariff.InvoiceCode;

/** The listed calls that a rule covers, with what earlier rules have left of them. For one thread. */
final class CoveredCalls {
    private final List<UsagePart> parts = new ArrayList<>();
    private final List<UsageTotal> lines = new ArrayList<>();

    /** Adds the parts of one row that have a filter's bit, on the days of a rule. */
    void collect(List<UsagePart> rowParts, List<UsageTotal> rowLines, int filterBit, SubscribedRule rule) {
        for (int i = 0; i < rowParts.size(); i++) {
            UsagePart part = rowParts.get(i);
            if ((part.filters & filterBit) != 0 && rule.isHadOn(part.day)) {
                parts.add(part);
            }
        }
        lines.addAll(rowLines);
    }

    /** Leaves only the charges by time, or only those by the use. */
    void retain(boolean timed) {
        parts.removeIf(part -> part.isTimed != timed);
    }

    long sum(ToLongFunction<UsagePart> measure) {
        long sum = 0;
        for (int i = 0; i < parts.size(); i++) {
            sum = Math.addExact(sum, measure.applyAsLong(parts.get(i)));
        }
        return sum;
    }

    /** What the calls now come to on the invoice: the cents of each line that they make up, or else their own, rounded. */
    long cents() {
        addUpByLine(part -> part.units);
        long cents = 0;
        for (UsageTotal line : lines) {
            cents += line.selectedUnits == 0
                    ? 0
                    : line.selectedUnits == line.unitsLeft
                            ? line.uncreditedCents
                            : Math.min(line.uncreditedCents, Money.roundToCents(line.selectedUnits));
        }
        return cents;
    }

    private void addUpByLine(ToLongFunction<UsagePart> measure) {
        lines.forEach(line -> line.selectedUnits = 0);
        for (UsagePart part : parts) {
            if (part.line != null) {
                part.line.selectedUnits += measure.applyAsLong(part);
            }
        }
    }

    /** Some of the usage: so much of the quantity and of the price of each part. */
    final class Portion {
        long seconds;
        long units;
        long listUnits;
        private final long[] listPrices = new long[parts.size()];
        private final long[] quantities = new long[parts.size()];
        private final long[] prices = new long[parts.size()];

        private void set(int index, long quantity, long price, long listPrice) {
            listPrices[index] = listPrice;
            listUnits += listPrice;
            quantities[index] = quantity;
            prices[index] = price;
            seconds += parts.get(index).isTimed ? quantity : 0;
            units += price;
        }

        /** Takes an exact amount off the portion's calls, in proportion to their price. A negative amount adds. */
        void reduceBy(long creditUnits) {
            long[] weights = units == 0 ? quantities : prices;
            Apportionment apportionment = new Apportionment(
                    creditUnits, units == 0 ? LongStream.of(quantities).sum() : units);
            for (int i = 0; i < weights.length; i++) {
                UsagePart part = parts.get(i);
                long credit = apportionment.next(weights[i]);
                part.units -= credit;
                if (part.line != null) {
                    part.line.unitsLeft -= credit;
                    part.line.reducedUnits += credit;
                }
            }
        }

        /** Lowers the portion's price at the rates, so that a later rule's new price replaces this one. */
        void lowerListBy(long creditUnits) {
            long[] weights = listUnits == 0 ? quantities : listPrices;
            Apportionment apportionment =
                    new Apportionment(creditUnits, LongStream.of(weights).sum());
            for (int i = 0; i < weights.length; i++) {
                parts.get(i).listUnits -= apportionment.next(weights[i]);
            }
        }

        /** Keeps later rules from counting the portion's minutes or calls. */
        void useUp() {
            for (int i = 0; i < quantities.length; i++) {
                parts.get(i).quantity -= quantities[i];
                parts.get(i).listUnits -= listPrices[i];
            }
        }
    }

    /** Takes an amount off a portion. If earlier credits have left too little of that, it comes off all the calls. */
    void reduce(Portion portion, long creditUnits) {
        Portion reduced = creditUnits <= portion.units ? portion : all();
        reduced.reduceBy(Math.min(creditUnits, reduced.units));
    }

    Portion all() {
        Portion portion = new Portion();
        for (int i = 0; i < parts.size(); i++) {
            portion.set(i, parts.get(i).quantity, parts.get(i).units, parts.get(i).listUnits);
        }
        return portion;
    }

    /**
     * The usage past {@code from} and up to {@code to}, by some measure. In call order, a call that crosses an end is taken in
     * part. Otherwise the same share is taken of every call, which gives the average price.
     */
    Portion between(ToLongFunction<UsagePart> measure, long from, long to, boolean inCallOrder) {
        long total = sum(measure);
        long size = Math.max(0, Math.min(to, total) - from);
        if (size == total && from == 0) {
            return all();
        }
        Portion portion = new Portion();
        if (size > 0 && inCallOrder) {
            takeInOrder(measure, from, to, portion);
        } else if (size > 0) {
            takeShare(size, total, portion);
        }
        return portion;
    }

    /** Call it before taking a portion that is not all of the calls. Even the rounding of a share depends on their order. */
    void sortIfOver(ToLongFunction<UsagePart> measure, long limit) {
        int sorted = 1;
        while (sorted < parts.size() && parts.get(sorted - 1).order < parts.get(sorted).order) {
            sorted++;
        }
        if (sorted < parts.size() && sum(measure) > limit) {
            parts.sort(UsagePart.IN_CALL_ORDER);
        }
    }

    private void takeInOrder(ToLongFunction<UsagePart> measure, long from, long to, Portion portion) {
        long before = 0;
        for (int i = 0; i < parts.size() && before < to; i++) {
            UsagePart part = parts.get(i);
            long size = measure.applyAsLong(part);
            long taken = Math.min(to, before + size) - Math.max(from, before);
            if (size == 0 ? before >= from : taken == size) {
                portion.set(i, part.quantity, part.units, part.listUnits);
            } else if (taken > 0) {
                portion.set(
                        i,
                        Money.multiplyByFraction(part.quantity, taken, size),
                        Money.multiplyByFraction(part.units, taken, size),
                        Money.multiplyByFraction(part.listUnits, taken, size));
            }
            before += size;
        }
    }

    private void takeShare(long size, long total, Portion portion) {
        Apportionment quantities = shareOf(part -> part.quantity, size, total);
        Apportionment prices = shareOf(part -> part.units, size, total);
        Apportionment listPrices = shareOf(part -> part.listUnits, size, total);
        for (int i = 0; i < parts.size(); i++) {
            UsagePart part = parts.get(i);
            portion.set(i, quantities.next(part.quantity), prices.next(part.units), listPrices.next(part.listUnits));
        }
    }

    private Apportionment shareOf(ToLongFunction<UsagePart> amountOf, long size, long total) {
        long amount = sum(amountOf);
        return new Apportionment(Money.multiplyByFraction(amount, size, total), amount);
    }

    /**
     * Rounds what {@link Portion#reduceBy} has taken since the last call, and divides it among the usage lines. Lines of which
     * nothing is left are cancelled to the cent.
     *
     * @param exactCents the credit if the rule works in cents, or else null
     */
    List<LineShare> settle(@Nullable Long exactCents) {
        List<UsageTotal> reduced = new ArrayList<>();
        long units = 0;
        long uncredited = 0;
        boolean isAllGone = true;
        for (UsageTotal line : lines) {
            if (line.reducedUnits != 0) {
                reduced.add(line);
                units += line.reducedUnits;
                uncredited += line.uncreditedCents;
                isAllGone &= line.unitsLeft == 0;
            }
        }
        long missing = Math.min(
                uncredited, exactCents != null ? exactCents : isAllGone ? uncredited : Money.roundToCents(units));
        long[] shares = new long[reduced.size()];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Math.min(reduced.get(i).uncreditedCents, Money.roundToCents(reduced.get(i).reducedUnits));
            missing -= shares[i];
        }
        for (int i = 0; missing != 0; i = (i + 1) % shares.length) {
            // A cent goes only to a line that still has one, and comes only from a line that got one or that rose.
            boolean canChange = missing > 0
                    ? shares[i] < reduced.get(i).uncreditedCents
                    : shares[i] > 0 || reduced.get(i).reducedUnits < 0;
            shares[i] += canChange ? Long.signum(missing) : 0;
            missing -= canChange ? Long.signum(missing) : 0;
        }
        List<LineShare> settled = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            reduced.get(i).uncreditedCents -= shares[i];
            reduced.get(i).reducedUnits = 0;
            if (shares[i] != 0) {
                settled.add(reduced.get(i).share(-shares[i]));
            }
        }
        return settled;
    }

    /** Divides a charge among the usage lines by some measure of their calls. Calls with no charge have no line, and no share. */
    List<LineShare> share(long cents, ToLongFunction<UsagePart> measure, InvoiceCode code) {
        addUpByLine(measure);
        Apportionment apportionment = new Apportionment(
                cents, lines.stream().mapToLong(line -> line.selectedUnits).sum());
        List<LineShare> shares = new ArrayList<>();
        for (UsageTotal line : lines) {
            if (line.selectedUnits > 0) {
                shares.add(new LineShare(
                        line.item, code, line.kind.jurisdiction(), apportionment.next(line.selectedUnits)));
            }
        }
        return shares;
    }

    /** The calls in words, as they are before the rule. */
    Workings.Step describe() {
        return new Workings.Step(
                "covers",
                Labels.count(sum(part -> part.calls), "call") + ", of which earlier rules have left "
                        + UsageTotal.Measure.SECONDS.describe(sum(UsagePart::seconds)) + " and $"
                        + Money.formatCents(cents()));
    }
}
