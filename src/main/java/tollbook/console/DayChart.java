package tollbook.console;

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
import tollbook.money.Money;
import tollbook.support.Labels;
import tollbook.support.LongSums;

/** A bar for each day of a period, in the whole coordinates of an SVG drawing. */
record DayChart(String title, String total, String caption, String look, List<DayBar> bars, List<Gridline> lines) {
    private static final int LEFT = 56;
    private static final int WIDTH = 500;
    private static final int BASE = 150;
    private static final int HEIGHT = 140;
    private static final int GAP = 3;
    private static final int DAYS_A_WEEK = 7;

    /** The whole bar starts at {@code top}, and its coloured part at {@code partTop}. Most have no label. */
    record DayBar(int x, int width, int top, int partTop, String label, String tip) {}

    /** A level line, with the amount that it stands for. */
    record Gridline(int y, String label) {}

    static DayChart ofRecords(YearMonth period, Figures figures) {
        NavigableMap<Long, Long> all = byDay(period, figures.recordsByDay);
        NavigableMap<Long, Long> rated = byDay(period, figures.ratedByDay);
        long top = topOf(all, 2);
        return new DayChart(
                "Records by day",
                Labels.grouped(sum(all)),
                "By the day of answer. Grey is what was not rated: duplicate, skipped or suspended.",
                "records",
                bars(
                        all,
                        rated,
                        top,
                        day -> Labels.count(all.getOrDefault(day, 0L), "record") + ", "
                                + Labels.grouped(rated.getOrDefault(day, 0L)) + " rated"),
                lines(top, DayChart::brief));
    }

    static DayChart ofRevenue(YearMonth period, Figures figures) {
        NavigableMap<Long, Long> units = byDay(period, figures.unitsByDay);
        long top = topOf(units, 2 * Money.UNITS_PER_DOLLAR);
        return new DayChart(
                "Revenue by day",
                Phrases.dollars(Money.cents(sum(units))),
                "Retail calls' charges before allowances. Monthly charges and access are not in it.",
                "revenue",
                bars(units, units, top, day -> Phrases.dollars(Money.cents(units.getOrDefault(day, 0L)))),
                lines(top, amount -> "$" + brief(amount / Money.UNITS_PER_DOLLAR)));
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
                    levelOf(amount, top),
                    levelOf(part.getOrDefault(day, 0L), top),
                    date.getDayOfMonth() % DAYS_A_WEEK == 1 ? Integer.toString(date.getDayOfMonth()) : "",
                    Phrases.day(date) + ": " + tip.apply(day)));
        });
        return bars;
    }

    private static List<Gridline> lines(long top, LongFunction<String> label) {
        return LongStream.of(0, top / 2, top)
                .mapToObj(amount -> new Gridline(levelOf(amount, top), label.apply(amount)))
                .toList();
    }

    /** Anything above nothing shows. */
    private static int levelOf(long amount, long top) {
        return BASE - (amount <= 0 ? 0 : (int) Math.max(1, Money.share(amount, HEIGHT, top)));
    }

    /** The least round multiple of a step that no bar passes. */
    private static long topOf(Map<Long, Long> days, long step) {
        long most = Collections.max(days.values());
        for (long scale = step; ; scale = Math.multiplyExact(scale, 10)) {
            for (int times : new int[] {1, 2, 3, 4, 5, 6, 8}) {
                if (scale * times >= most) {
                    return scale * times;
                }
            }
        }
    }

    private static String brief(long amount) {
        if (amount >= 1_000_000) {
            return Phrases.decimal(BigDecimal.valueOf(amount, 6)) + "M";
        }
        return amount >= 1000 ? Phrases.decimal(BigDecimal.valueOf(amount, 3)) + "k" : Long.toString(amount);
    }

    private static long sum(Map<Long, Long> days) {
        return days.values().stream().reduce(0L, Math::addExact);
    }
}
