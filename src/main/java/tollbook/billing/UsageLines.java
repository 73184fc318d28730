package tollbook.billing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tollbook.invoice.LineKind;
import tollbook.ledger.Meter;
import tollbook.money.Money;

/** Gathers a payer's meters into one {@link Usage} for each code and jurisdiction. Threads may share one. */
final class UsageLines {
    private final RetailTotals totals;
    private final Group[] groups;

    UsageLines(PeriodUsage usage) {
        totals = usage.retail();
        List<Meter> meters = usage.meters();
        Comparator<Meter> byLine = Comparator.comparing(Meter::code).thenComparing(Meter::jurisdiction);
        Map<Meter, List<Integer>> idsByLine = new TreeMap<>(byLine);
        totals.usedMeters().stream()
                .boxed()
                .sorted(Comparator.comparing(id -> meters.get(id).description()
                        + meters.get(id).ref()
                        + meters.get(id).pricing()))
                .forEach(id -> idsByLine
                        .computeIfAbsent(meters.get(id), line -> new ArrayList<>())
                        .add(id));
        groups = idsByLine.values().stream().map(ids -> new Group(ids, meters)).toArray(Group[]::new);
    }

    List<Usage> of(int payer) {
        List<Usage> lines = new ArrayList<>();
        for (Group group : groups) {
            Usage usage = group.of(payer);
            if (usage != null) {
                lines.add(usage);
            }
        }
        return lines;
    }

    /** The meters of one code and jurisdiction. A payer uses several of them if the rate changed in the month. */
    private final class Group {
        private final int[] ids;
        private final Meter[] meters;
        private final LineKind[] kinds;

        Group(List<Integer> meterIds, List<Meter> allMeters) {
            ids = meterIds.stream().mapToInt(id -> id).toArray();
            meters = meterIds.stream().map(allMeters::get).toArray(Meter[]::new);
            kinds = Arrays.stream(meters)
                    .map(meter -> kindOf(meter, meter.pricing(), measureOf(meter)))
                    .toArray(LineKind[]::new);
        }

        @Nullable
        Usage of(int payer) {
            Meter first = null;
            LineKind kind = null;
            Usage.Measure measure = Usage.Measure.MIXED;
            long quantity = 0;
            long units = 0;
            for (int i = 0; i < ids.length; i++) {
                long used = totals.quantity(payer, ids[i]);
                if (used == 0) {
                    continue;
                }
                if (first == null) {
                    first = meters[i];
                    kind = kinds[i];
                    measure = measureOf(first);
                } else {
                    measure = measure == measureOf(meters[i]) ? measure : Usage.Measure.MIXED;
                    kind = kindOf(first, "", measure);
                }
                quantity += used;
                units = Math.addExact(units, totals.units(payer, ids[i]));
            }
            if (first == null || kind == null) {
                return null;
            }
            long billed =
                    first.monthRoundsUp() && measure == Usage.Measure.SECONDS ? (quantity + 59) / 60 * 60 : quantity;
            return new Usage(kind, measure, billed, billed == quantity ? units : Money.share(units, billed, quantity));
        }
    }

    private static Usage.Measure measureOf(Meter meter) {
        return meter.timed() ? Usage.Measure.SECONDS : Usage.Measure.CALLS;
    }

    private static LineKind kindOf(Meter meter, String pricing, Usage.Measure measure) {
        String description = pricing.isEmpty() ? meter.description() : meter.description() + " (" + pricing + ")";
        String unit = switch (measure) {
            case SECONDS -> "minute";
            case CALLS -> "call";
            case MIXED -> "total";
        };
        return new LineKind(meter.code(), meter.jurisdiction(), description, unit, meter.ref());
    }
}
