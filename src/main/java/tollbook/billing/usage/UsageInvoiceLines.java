package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.common.money.Money;
import tollbook.config.tariff.InvoiceCode;
import tollbook.rating.result.RetailMeter;

/** Turns a payer's meter totals into one {@link UsageTotal} for each code and jurisdiction. Threads may share one. */
public final class UsageInvoiceLines {
    private static final Comparator<UsagePart> BY_LINE_AND_FILTERS =
            Comparator.comparingLong(part -> (long) (part.line == null ? -1 : part.line.rank) << Integer.SIZE
                    | 2L * part.filters
                    | (part.isTimed ? 1 : 0));

    private final RetailTotals totals;
    private final MeterGroup[] groups;
    private final int[] rankByMeter;
    private final boolean[] isTimedByMeter;

    public UsageInvoiceLines(PeriodUsage usage) {
        totals = usage.retail();
        List<RetailMeter> meters = usage.meters();
        isTimedByMeter = new boolean[meters.size()];
        Comparator<RetailMeter> byLine =
                Comparator.comparing(RetailMeter::code).thenComparing(RetailMeter::jurisdiction);
        Map<RetailMeter, List<Integer>> idsByLine = new TreeMap<>(byLine);
        // Meter ids depend on the order in which files were rated. Sorting keeps that order out of the lines' wording.
        totals.usedMeters().stream()
                .boxed()
                .sorted(Comparator.comparing(id -> meters.get(id).description()
                        + meters.get(id).ref()
                        + meters.get(id).priceNote()))
                .forEach(id -> idsByLine
                        .computeIfAbsent(meters.get(id), line -> new ArrayList<>())
                        .add(id));
        groups = idsByLine.values().stream()
                .map(ids -> new MeterGroup(ids, meters))
                .toArray(MeterGroup[]::new);
        rankByMeter = new int[meters.size()];
        for (int rank = 0; rank < groups.length; rank++) {
            for (int id : groups[rank].ids) {
                rankByMeter[id] = rank;
                isTimedByMeter[id] = meters.get(id).timed();
            }
        }
    }

    /** Ties a row's listed charges to its usage lines. Seconds that the month's rounding added go with a line's last call. */
    void attach(List<UsagePart> parts, List<UsageTotal> lines) {
        UsageTotal[] byRank = new UsageTotal[groups.length];
        lines.forEach(line -> byRank[line.rank] = line);
        UsagePart.attach(parts, byRank, rankByMeter, isTimedByMeter);
        if (parts.size() > 1 && parts.get(0).order == 0) {
            mergeSums(parts);
        }
        for (UsageTotal line : lines) {
            if (line.addedSeconds > 0) {
                parts.stream()
                        .filter(part -> line.equals(part.line))
                        .max(UsagePart.IN_CALL_ORDER)
                        .ifPresent(last -> {
                            last.quantity += line.addedSeconds;
                            last.units += line.addedUnits;
                            last.listUnits += line.addedUnits;
                        });
            }
        }
    }

    /** Each thread and each version of a price has given its own sums. No rounding may depend on that. */
    private static void mergeSums(List<UsagePart> parts) {
        parts.sort(BY_LINE_AND_FILTERS);
        int last = 0;
        for (int i = 1; i < parts.size(); i++) {
            boolean isSame = BY_LINE_AND_FILTERS.compare(parts.get(last), parts.get(i)) == 0;
            UsagePart next = isSame ? parts.get(last).plus(parts.get(i)) : parts.get(i);
            last += isSame ? 0 : 1;
            parts.set(last, next);
        }
        parts.subList(last + 1, parts.size()).clear();
    }

    /**
     * The usage of one row of lines.csv.
     *
     * @param earlier the number's earlier rows on the same plan
     * @param later its later ones. Where a month's seconds are rounded up, the last row with such calls rounds for them all.
     */
    public List<UsageTotal> of(String item, int payer, List<Integer> earlier, List<Integer> later) {
        List<UsageTotal> lines = new ArrayList<>();
        for (int rank = 0; rank < groups.length; rank++) {
            UsageTotal usage = groups[rank].of(item, rank, payer, earlier, later);
            if (usage != null) {
                lines.add(usage);
            }
        }
        return lines;
    }

    /**
     * The meters that feed one invoice line. A payer has several if, for example, the rate changed during the month.
     */
    private final class MeterGroup {
        private final int[] ids;
        private final RetailMeter[] meters;
        private final InvoiceLineKind[] kinds;

        MeterGroup(List<Integer> meterIds, List<RetailMeter> allMeters) {
            ids = meterIds.stream().mapToInt(id -> id).toArray();
            meters = meterIds.stream().map(allMeters::get).toArray(RetailMeter[]::new);
            kinds = Arrays.stream(meters)
                    .map(meter -> kindOf(meter, meter.priceNote(), measureOf(meter)))
                    .toArray(InvoiceLineKind[]::new);
        }

        private long quantityOf(List<Integer> payers) {
            long quantity = 0;
            for (int i = 0; i < payers.size(); i++) {
                for (int id : ids) {
                    quantity += totals.quantity(payers.get(i), id);
                }
            }
            return quantity;
        }

        @Nullable
        UsageTotal of(String item, int rank, int payer, List<Integer> earlier, List<Integer> later) {
            RetailMeter first = null;
            InvoiceLineKind kind = null;
            UsageTotal.Measure measure = UsageTotal.Measure.MIXED;
            long quantity = 0;
            long units = 0;
            for (int i = 0; i < ids.length; i++) {
                long usedQuantity = totals.quantity(payer, ids[i]);
                if (usedQuantity == 0) {
                    continue;
                }
                if (first == null) {
                    first = meters[i];
                    kind = kinds[i];
                    measure = measureOf(first);
                } else {
                    measure = measure == measureOf(meters[i]) ? measure : UsageTotal.Measure.MIXED;
                    kind = kindOf(first, "", measure);
                }
                quantity += usedQuantity;
                units = Math.addExact(units, totals.units(payer, ids[i]));
            }
            if (first == null || kind == null) {
                return null;
            }
            // Some tariffs round the month's seconds up to a whole minute. The amount then grows in proportion.
            long billedQuantity =
                    first.monthRoundsUp() && measure == UsageTotal.Measure.SECONDS && quantityOf(later) == 0
                            ? quantity + Math.floorMod(-quantity - quantityOf(earlier), 60)
                            : quantity;
            UsageTotal total = new UsageTotal(
                    item,
                    rank,
                    kind,
                    measure,
                    billedQuantity,
                    billedQuantity == quantity ? units : Money.multiplyByFraction(units, billedQuantity, quantity));
            total.addedSeconds = billedQuantity - quantity;
            total.addedUnits = total.units - units;
            return total;
        }
    }

    private static UsageTotal.Measure measureOf(RetailMeter meter) {
        return meter.timed() ? UsageTotal.Measure.SECONDS : UsageTotal.Measure.CALLS;
    }

    private static InvoiceLineKind kindOf(RetailMeter meter, String priceNote, UsageTotal.Measure measure) {
        String description = priceNote.isEmpty() ? meter.description() : meter.description() + " (" + priceNote + ")";
        String unit = switch (measure) {
            case SECONDS -> QuantityUnits.MINUTE;
            case CALLS -> QuantityUnits.CALL;
            case MIXED -> QuantityUnits.TOTAL;
        };
        return new InvoiceLineKind(
                InvoiceCode.parse(meter.code()), meter.jurisdiction(), description, unit, meter.ref());
    }
}
