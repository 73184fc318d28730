package tollbook.operations.report;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.common.LongSums;
import tollbook.common.time.Days;
import tollbook.config.CdrSource;
import tollbook.config.Settings;
import tollbook.store.SourceFile;

/**
 * Finds the days on which a source of call records sent nothing, or far less than usual. That often means that a file
 * never arrived.
 *
 * <p>The usual count is the median for the same weekday, or the median of all days while there are fewer than three of
 * that weekday. A day is low if it has under 40% of the usual count. Days are epoch days.
 */
final class DailyVolumeCheck {
    private static final int LOW_PERCENT = 40;

    /** If a source usually has fewer records a day than this, a quiet day is no sign of a fault. */
    private static final long MIN_USUAL_RECORDS = 20;

    private static final int MIN_SAMPLE_DAYS = 3;

    private final String source;
    private final NavigableMap<Integer, Long> recordsByDay;
    private final long[] usualByWeekday = new long[7];

    private DailyVolumeCheck(String source, NavigableMap<Integer, Long> recordsByDay) {
        this.source = source;
        this.recordsByDay = recordsByDay;
        Arrays.setAll(usualByWeekday, weekday -> {
            List<Long> sameWeekday = recordsByDay.entrySet().stream()
                    .filter(day -> Days.weekdayOf(day.getKey()) == weekday)
                    .map(Map.Entry::getValue)
                    .toList();
            return median(sameWeekday.size() >= MIN_SAMPLE_DAYS ? sameWeekday : recordsByDay.values());
        });
    }

    /** Returns a note for each gap, in one period or, if the period is null, in all. */
    static List<String> findGaps(
            List<SourceFile> files, Map<Long, LongSums> daysByFile, Settings settings, @Nullable YearMonth period) {
        Map<String, NavigableMap<Integer, Long>> bySource = new TreeMap<>();
        for (SourceFile file : files) {
            daysByFile
                    .getOrDefault(file.id(), new LongSums())
                    .forEach((day, count) -> bySource.computeIfAbsent(sourceOf(file, settings), name -> new TreeMap<>())
                            .merge(Math.toIntExact(day), count, Long::sum));
        }
        return findGaps(bySource, period);
    }

    /**
     * Checks each source from its own first normal day to the last normal day of any source. So a source that has stopped
     * while the others go on is noticed, and the part days at either end are not.
     */
    static List<String> findGaps(Map<String, NavigableMap<Integer, Long>> bySource, @Nullable YearMonth period) {
        List<DailyVolumeCheck> sources = bySource.entrySet().stream()
                .map(entry -> new DailyVolumeCheck(entry.getKey(), entry.getValue()))
                .filter(check -> check.recordsByDay.size() >= MIN_SAMPLE_DAYS
                        && median(check.recordsByDay.values()) >= MIN_USUAL_RECORDS)
                .toList();
        int lastNormalDay = sources.stream()
                .mapToInt(check -> check.normalDays().max().orElseThrow())
                .max()
                .orElse(0);
        int from = period == null ? 0 : Days.of(period.atDay(1));
        int to = period == null ? lastNormalDay : Math.min(lastNormalDay, Days.of(period.atEndOfMonth()));
        return sources.stream()
                .flatMap(check ->
                        check.gaps(Math.max(from, check.normalDays().min().orElseThrow()), to).stream())
                .toList();
    }

    /**
     * Returns the name of a file's source in tollbook.yml. Files with no such source are grouped by their paths without
     * dates and sequence numbers, so {@code east-1117.csv.gz} belongs to {@code east*.csv}.
     */
    private static String sourceOf(SourceFile file, Settings settings) {
        CdrSource source = file.source(settings);
        return source != null
                ? source.name()
                : file.path()
                        .resolveSibling(String.valueOf(file.path().getFileName())
                                .replaceAll("\\.(gz|zip)$", "")
                                .replaceAll("[-_.]?\\d[-_.\\d]*(?<![-_.])", "*"))
                        .toString();
    }

    private IntStream normalDays() {
        return recordsByDay.keySet().stream().mapToInt(day -> day).filter(day -> !isLow(day));
    }

    private boolean isLow(int day) {
        return recordsByDay.getOrDefault(day, 0L) * 100 < usualByWeekday[Days.weekdayOf(day)] * LOW_PERCENT;
    }

    private List<String> gaps(int from, int to) {
        List<String> gaps = new ArrayList<>();
        for (int day = from; day <= to; ) {
            Integer nextDayWithRecords = recordsByDay.ceilingKey(day);
            int lastEmptyDay = Math.min(to, nextDayWithRecords == null ? to : nextDayWithRecords - 1);
            long usual = usualByWeekday[Days.weekdayOf(day)];
            if (lastEmptyDay >= day) {
                gaps.add(source + " has no records "
                        + (lastEmptyDay == day ? "on " : "from " + LocalDate.ofEpochDay(day) + " to ")
                        + LocalDate.ofEpochDay(lastEmptyDay) + "; it usually has " + Labels.withCommas(usual)
                        + " a day.");
            } else if (isLow(day) && usual >= MIN_USUAL_RECORDS) {
                gaps.add(source + " has " + Labels.count(recordsByDay.getOrDefault(day, 0L), "record") + " on "
                        + LocalDate.ofEpochDay(day) + "; it usually has " + Labels.withCommas(usual) + ".");
            }
            day = Math.max(day, lastEmptyDay) + 1;
        }
        return gaps;
    }

    private static long median(Collection<Long> counts) {
        return counts.stream().sorted().skip(counts.size() / 2).findFirst().orElse(0L);
    }
}
