package tollbook.report;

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
import tollbook.config.Settings;
import tollbook.config.Source;
import tollbook.store.SourceFile;
import tollbook.support.Labels;
import tollbook.support.LongSums;
import tollbook.time.Days;

/** Finds the days on which a source sent nothing, or far less than it usually does. */
final class Volumes {
    private static final int LOW_PERCENT = 40;

    /** Below this, a quiet day says nothing. */
    private static final long FEWEST_USUAL_RECORDS = 20;

    private static final int FEWEST_DAYS_OF_A_KIND = 3;

    private final String source;
    private final NavigableMap<Integer, Long> records;
    private final long[] usualByWeekday = new long[7];

    private Volumes(String source, NavigableMap<Integer, Long> records) {
        this.source = source;
        this.records = records;
        Arrays.setAll(usualByWeekday, weekday -> {
            List<Long> alike = records.entrySet().stream()
                    .filter(day -> Days.weekdayOf(day.getKey()) == weekday)
                    .map(Map.Entry::getValue)
                    .toList();
            return median(alike.size() >= FEWEST_DAYS_OF_A_KIND ? alike : records.values());
        });
    }

    static List<String> gapsIn(
            List<SourceFile> files, Map<Long, LongSums> daysByFile, Settings settings, @Nullable YearMonth period) {
        Map<String, NavigableMap<Integer, Long>> bySource = new TreeMap<>();
        for (SourceFile file : files) {
            daysByFile
                    .getOrDefault(file.id(), new LongSums())
                    .forEach((day, count) -> bySource.computeIfAbsent(sourceOf(file, settings), name -> new TreeMap<>())
                            .merge(Math.toIntExact(day), count, Long::sum));
        }
        List<Volumes> sources = bySource.entrySet().stream()
                .map(entry -> new Volumes(entry.getKey(), entry.getValue()))
                .filter(one -> one.records.size() >= FEWEST_DAYS_OF_A_KIND
                        && median(one.records.values()) >= FEWEST_USUAL_RECORDS)
                .toList();
        int lastOfAny = sources.stream()
                .mapToInt(one -> one.fullDays().max().orElseThrow())
                .max()
                .orElse(0);
        int from = period == null ? 0 : Days.of(period.atDay(1));
        int to = period == null ? lastOfAny : Math.min(lastOfAny, Days.of(period.atEndOfMonth()));
        return sources.stream()
                .flatMap(one -> one.gaps(Math.max(from, one.fullDays().min().orElseThrow()), to).stream())
                .toList();
    }

    /** Its name in the settings; otherwise its path without the digits that dates and sequences put in its name. */
    private static String sourceOf(SourceFile file, Settings settings) {
        Source source = file.source(settings);
        return source != null
                ? source.name()
                : file.path()
                        .resolveSibling(String.valueOf(file.path().getFileName())
                                .replaceAll("\\.(gz|zip)$", "")
                                .replaceAll("[-_.]?\\d[-_.\\d]*(?<![-_.])", "*"))
                        .toString();
    }

    private IntStream fullDays() {
        return records.keySet().stream().mapToInt(day -> day).filter(day -> !isLow(day));
    }

    private boolean isLow(int day) {
        return records.getOrDefault(day, 0L) * 100 < usualByWeekday[Days.weekdayOf(day)] * LOW_PERCENT;
    }

    private List<String> gaps(int from, int to) {
        List<String> gaps = new ArrayList<>();
        for (int day = from; day <= to; ) {
            Integer next = records.ceilingKey(day);
            int lastEmpty = Math.min(to, next == null ? to : next - 1);
            long usual = usualByWeekday[Days.weekdayOf(day)];
            if (lastEmpty >= day) {
                gaps.add(source + " has no records "
                        + (lastEmpty == day ? "on " : "from " + LocalDate.ofEpochDay(day) + " to ")
                        + LocalDate.ofEpochDay(lastEmpty) + "; it usually has " + Labels.grouped(usual) + " a day.");
            } else if (isLow(day) && usual >= FEWEST_USUAL_RECORDS) {
                gaps.add(source + " has " + Labels.count(records.getOrDefault(day, 0L), "record") + " on "
                        + LocalDate.ofEpochDay(day) + "; it usually has " + Labels.grouped(usual) + ".");
            }
            day = Math.max(day, lastEmpty) + 1;
        }
        return gaps;
    }

    private static long median(Collection<Long> counts) {
        return counts.stream().sorted().skip(counts.size() / 2).findFirst().orElse(0L);
    }
}
