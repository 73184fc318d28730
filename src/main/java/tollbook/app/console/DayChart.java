package tollbook.app.console;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import tollbook.common.Labels;
import tollbook.common.LongSums;
import tollbook.common.money.Money;
import tollbook.operations.search.PeriodStatistics;

/** A bar for each day of a period, in the whole coordinates of an SVG drawing. */
record DayChart(String title, String total, String caption, String look, List<DayBar> bars, List<Gridline> lines) {
    private static final int LEFT = 56;
    private static final int WIDTH = 500;
    private static final int BASELINE = 150;
    private static final int HEIGHT = 140;
    private static final int GAP = 3;
    private static final int DAYS_PER_WEEK = 7;

    /** The whole bar starts at {@code top}, and its coloured part at {@code partTop}. Most have no label. */
    record DayBar(int x, int width, int top, int partTop, String label, String tip) {}

    /** A level line, with the amount that it stands for. */
    record Gridline(int y, String label) {}

    static DayChart ofRecords(YearMonth period, PeriodStatistics statistics) {
        NavigableMap<Long, Long> all = byDay(period, statistics.recordsByDay());
        NavigableMap<Long, Long> rated = byDay(period, statistics.ratedByDay());
        long top = axisMaximum(all, 2);
        return new DayChart(
                "Records by day",
                Labels.withCommas(sum(all)),
                "By the day of answer. Grey is what was not rated: duplicate, skipped or suspended.",
                "records",
                bars(
                        all,
                        rated,
                        top,
                        day -> Labels.count(all.getOrDefault(day, 0L), "record") + ", "
                                + Labels.withCommas(rated.getOrDefault(day, 0L)) + " rated"),
                lines(top, DayChart::abbreviate));
    }

    static DayChart ofRevenue(YearMonth period, PeriodStatistics statistics) {
        NavigableMap<Long, Long> units = byDay(period, statistics.chargeUnitsByDay());
        long top = axisMaximum(units, 2 * Money.UNITS_PER_DOLLAR);
        return new DayChart(
                "Revenue by day",
                DisplayText.dollars(Money.roundToCents(sum(units))),
                "Retail calls' charges before allowances. Monthly charges and access are not in it.",
                "revenue",
                bars(units, units, top, day -> DisplayText.dollars(Money.roundToCents(units.getOrDefault(day, 0L)))),
                lines(top, amount -> "$" + abbreviate(amount / Money.UNITS_PER_DOLLAR)));
    }

    /** Every day of the month, so that a gap shows, and those beyond it that a later bill day brings in. */
    private static NavigableMap<Long, Long> byDay(YearMonth period, LongSums sums) {
        NavigableMap<Long, Long> days = new TreeMap<>();
        days.put(period.atDay(1).toEpochDay(), 0L);
        days.put(period.atEndOfMonth().toEpochDay(), 0L);
        sums.forEach(days::put);
        LongStream.range(days.firstKey(), days.lastKey()).forEach(day -> days.putIfAbsent(day, 0L));
        return days;
    }

    private static List<DayBar> bars(
            NavigableMap<Long, Long> whole, Map<Long, Long> part, long top, LongFunction<String> tip) {
        int step = WIDTH / whole.size();
        List<DayBar> bars = new ArrayList<>();
        whole.forEach((day, amount) -> {
            LocalDate date = LocalDate.ofEpochDay(day);
            bars.add(new DayBar(
                    LEFT + bars.size() * step,
                    step - GAP,
                    yOf(amount, top),
                    yOf(part.getOrDefault(day, 0L), top),
                    date.getDayOfMonth() % DAYS_PER_WEEK == 1 ? Integer.toString(date.getDayOfMonth()) : "",
                    DisplayText.day(date) + ": " + tip.apply(day)));
        });
        return bars;
    }

    private static List<Gridline> lines(long top, LongFunction<String> label) {
        return LongStream.of(0, top / 2, top)
                .mapToObj(amount -> new Gridline(yOf(amount, top), label.apply(amount)))
                .toList();
    }

    /** Anything above nothing shows. */
    private static int yOf(long amount, long top) {
        return BASELINE - (amount <= 0 ? 0 : (int) Math.max(1, Money.multiplyByFraction(amount, HEIGHT, top)));
    }

    /** The least round multiple of a step that no bar passes. */
    private static long axisMaximum(Map<Long, Long> days, long step) {
        long most = Collections.max(days.values());
        for (long scale = step; ; scale = Math.multiplyExact(scale, 10)) {
            for (int times : new int[] {1, 2, 3, 4, 5, 6, 8}) {
                if (scale * times >= most) {
                    return scale * times;
                }
            }
        }
    }

    private static String abbreviate(long amount) {
        if (amount >= 1_000_000) {
            return DisplayText.decimal(BigDecimal.valueOf(amount, 6)) + "M";
        }
        return amount >= 1000 ? DisplayText.decimal(BigDecimal.valueOf(amount, 3)) + "k" : Long.toString(amount);
    }

    private static long sum(Map<Long, Long> days) {
        return days.values().stream().reduce(0L, Math::addExact);
    }
}
