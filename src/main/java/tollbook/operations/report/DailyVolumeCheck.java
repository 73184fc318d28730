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

/** Finds the days on which a source sent nothing, or far less than it usually does. */
final class DailyVolumeCheck {
    private static final int LOW_PERCENT = 40;

    /** Below this, a quiet day says nothing. */
    private static final long MIN_USUAL_RECORDS = 20;

    private static final int MIN_SAMPLE_DAYS = 3;

    private final String source;
    private final NavigableMap<Integer, Long> recordsByDay;
    private final long[] usualByWeekday = new long[7];

    private DailyVolumeCheck(String source, NavigableMap<Integer, Long> records) {
        this.source = source;
        this.recordsByDay = records;
        Arrays.setAll(usualByWeekday, weekday -> {
            List<Long> alike = records.entrySet().stream()
                    .filter(day -> Days.weekdayOf(day.getKey()) == weekday)
                    .map(Map.Entry::getValue)
                    .toList();
            return median(alike.size() >= MIN_SAMPLE_DAYS ? alike : records.values());
        });
    }

    static List<String> findGaps(
            List<SourceFile> files, Map<Long, LongSums> daysByFile, Settings settings, @Nullable YearMonth period) {
        Map<String, NavigableMap<Integer, Long>> bySource = new TreeMap<>();
        for (SourceFile file : files) {
            daysByFile
                    .getOrDefault(file.id(), new LongSums())
                    .forEach((day, count) -> bySource.computeIfAbsent(sourceOf(file, settings), name -> new TreeMap<>())
                            .merge(Math.toIntExact(day), count, Long::sum));
        }
        List<DailyVolumeCheck> sources = bySource.entrySet().stream()
                .map(entry -> new DailyVolumeCheck(entry.getKey(), entry.getValue()))
                .filter(one -> one.recordsByDay.size() >= MIN_SAMPLE_DAYS
                        && median(one.recordsByDay.values()) >= MIN_USUAL_RECORDS)
                .toList();
        int lastOfAny = sources.stream()
                .mapToInt(one -> one.normalDays().max().orElseThrow())
                .max()
                .orElse(0);
        int from = period == null ? 0 : Days.of(period.atDay(1));
        int to = period == null ? lastOfAny : Math.min(lastOfAny, Days.of(period.atEndOfMonth()));
        return sources.stream()
                .flatMap(one -> one.gaps(Math.max(from, one.normalDays().min().orElseThrow()), to).stream())
                .toList();
    }

    /** Its name in the settings; otherwise its path without the digits that dates and sequences put in its name. */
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
            Integer next = recordsByDay.ceilingKey(day);
            int lastEmpty = Math.min(to, next == null ? to : next - 1);
            long usual = usualByWeekday[Days.weekdayOf(day)];
            if (lastEmpty >= day) {
                gaps.add(source + " has no records "
                        + (lastEmpty == day ? "on " : "from " + LocalDate.ofEpochDay(day) + " to ")
                        + LocalDate.ofEpochDay(lastEmpty) + "; it usually has " + Labels.withCommas(usual) + " a day.");
            } else if (isLow(day) && usual >= MIN_USUAL_RECORDS) {
                gaps.add(source + " has " + Labels.count(recordsByDay.getOrDefault(day, 0L), "record") + " on "
                        + LocalDate.ofEpochDay(day) + "; it usually has " + Labels.withCommas(usual) + ".");
            }
            day = Math.max(day, lastEmpty) + 1;
        }
        return gaps;
    }

    private static long median(Collection<Long> counts) {
        return counts.stream().sorted().skip(counts.size() / 2).findFirst().orElse(0L);
    }
}
