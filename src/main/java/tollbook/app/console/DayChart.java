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

/** A bar chart with a bar for each day of a period. Positions are SVG coordinates, in which y grows downwards. */
record DayChart(
        String title, String total, String caption, String cssClass, List<DayBar> bars, List<Gridline> gridlines) {
    private static final int LEFT = 56;
    private static final int WIDTH = 500;
    private static final int BASELINE = 150;
    private static final int HEIGHT = 140;
    private static final int GAP = 3;
    private static final int DAYS_PER_WEEK = 7;

    /**
     * One day's bar.
     *
     * @param top the y of the top of the whole bar
     * @param partTop the y of the top of the bar's coloured part
     * @param label the day of the month for days 1, 8, 15, 22 and 29; otherwise empty
     */
    record DayBar(int x, int width, int top, int partTop, String label, String tooltip) {}

    /** A horizontal line, labelled with the amount that it stands for. */
    record Gridline(int y, String label) {}

    static DayChart ofRecords(YearMonth period, PeriodStatistics statistics) {
        NavigableMap<Long, Long> all = byDay(period, statistics.recordsByDay());
        NavigableMap<Long, Long> rated = byDay(period, statistics.ratedByDay());
        long axisMax = axisMaximum(all, 2);
        return new DayChart(
                "Records by day",
                Labels.withCommas(sum(all)),
                "By the day of answer. Grey is what was not rated: duplicate, skipped or suspended.",
                "records",
                bars(
                        all,
                        rated,
                        axisMax,
                        day -> Labels.count(all.getOrDefault(day, 0L), "record") + ", "
                                + Labels.withCommas(rated.getOrDefault(day, 0L)) + " rated"),
                gridlines(axisMax, DayChart::abbreviate));
    }

    static DayChart ofRevenue(YearMonth period, PeriodStatistics statistics) {
        NavigableMap<Long, Long> units = byDay(period, statistics.chargeUnitsByDay());
        long axisMax = axisMaximum(units, 2 * Money.UNITS_PER_DOLLAR);
        return new DayChart(
                "Revenue by day",
                DisplayText.dollars(Money.roundToCents(sum(units))),
                "Retail calls' charges before allowances. Monthly charges and access are not in it.",
                "revenue",
                bars(
                        units,
                        units,
                        axisMax,
                        day -> DisplayText.dollars(Money.roundToCents(units.getOrDefault(day, 0L)))),
                gridlines(axisMax, amount -> "$" + abbreviate(amount / Money.UNITS_PER_DOLLAR)));
    }

    /**
     * Returns the sums by epoch day, with 0 for each empty day so that a gap shows. The days may run past the calendar
     * month, because an account's bill day can shift its period.
     */
    private static NavigableMap<Long, Long> byDay(YearMonth period, LongSums sums) {
        NavigableMap<Long, Long> days = new TreeMap<>();
        days.put(period.atDay(1).toEpochDay(), 0L);
        days.put(period.atEndOfMonth().toEpochDay(), 0L);
        sums.forEach(days::put);
        LongStream.range(days.firstKey(), days.lastKey()).forEach(day -> days.putIfAbsent(day, 0L));
        return days;
    }

    private static List<DayBar> bars(
            NavigableMap<Long, Long> whole, Map<Long, Long> part, long axisMax, LongFunction<String> tooltip) {
        int step = WIDTH / whole.size();
        List<DayBar> bars = new ArrayList<>();
        whole.forEach((day, amount) -> {
            LocalDate date = LocalDate.ofEpochDay(day);
            bars.add(new DayBar(
                    LEFT + bars.size() * step,
                    step - GAP,
                    yOf(amount, axisMax),
                    yOf(part.getOrDefault(day, 0L), axisMax),
                    date.getDayOfMonth() % DAYS_PER_WEEK == 1 ? Integer.toString(date.getDayOfMonth()) : "",
                    DisplayText.day(date) + ": " + tooltip.apply(day)));
        });
        return bars;
    }

    private static List<Gridline> gridlines(long axisMax, LongFunction<String> label) {
        return LongStream.of(0, axisMax / 2, axisMax)
                .mapToObj(amount -> new Gridline(yOf(amount, axisMax), label.apply(amount)))
                .toList();
    }

    /** Any amount above zero is at least one unit high, so that it can be seen. */
    private static int yOf(long amount, long axisMax) {
        return BASELINE - (amount <= 0 ? 0 : (int) Math.max(1, Money.multiplyByFraction(amount, HEIGHT, axisMax)));
    }

    /**
     * Returns the smallest round multiple of {@code step} that no bar exceeds: for a step of 2 and a bar of 130, 160.
     */
    private static long axisMaximum(Map<Long, Long> days, long step) {
        long largest = Collections.max(days.values());
        for (long scale = step; ; scale = Math.multiplyExact(scale, 10)) {
            for (int multiple : new int[] {1, 2, 3, 4, 5, 6, 8}) {
                if (scale * multiple >= largest) {
                    return scale * multiple;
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
