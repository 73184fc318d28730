package tollbook.config.tariff;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.common.input.DateText;
import tollbook.common.input.YamlNode;
import tollbook.common.time.Days;

/** Reads holidays, written as "july 4", "fourth thursday in november" or 2026-12-24, into a set of epoch days. */
final class HolidayReader {
    private static final Pattern FIXED = Pattern.compile("([a-z]+) (\\d{1,2})");
    private static final Pattern FLOATING = Pattern.compile("(first|second|third|fourth|last) ([a-z]+) in ([a-z]+)");
    private static final List<String> ORDINALS = List.of("last", "first", "second", "third", "fourth");

    /** When a holiday that falls on a weekend is observed. */
    private enum Observed {
        ON_THE_DAY,
        /** A Saturday holiday moves to Friday, and a Sunday holiday to Monday. */
        NEAREST_WEEKDAY
    }

    private HolidayReader() {}

    static BitSet read(YamlNode holidays) {
        if (holidays.get("dates").items().isEmpty()) {
            holidays.fault("holidays has no dates; list them, such as [january 1, first monday in september]");
        }
        boolean movesToWeekday = holidays.get("observed").choiceOr(Observed.ON_THE_DAY) == Observed.NEAREST_WEEKDAY;
        BitSet days = new BitSet();
        for (YamlNode holiday : holidays.get("dates").items()) {
            List<LocalDate> dates = datesOf(holiday.text().toLowerCase(Locale.ROOT));
            if (dates.isEmpty()) {
                holiday.reportExpected("such as 'july 4', 'fourth thursday in november' or 2026-12-24");
            }
            for (LocalDate date : dates) {
                int day = Days.of(date);
                if (day > 0 && day < Days.TABLE_DAYS) {
                    days.set(movesToWeekday ? day + daysToNearestWeekday(date) : day);
                }
            }
        }
        return days;
    }

    private static int daysToNearestWeekday(LocalDate date) {
        return switch (date.getDayOfWeek()) {
            case SATURDAY -> -1;
            case SUNDAY -> 1;
            default -> 0;
        };
    }

    /** Every date on which a holiday falls, or an empty list if the text is not a holiday. */
    private static List<LocalDate> datesOf(String text) {
        Matcher fixed = FIXED.matcher(text);
        Matcher floating = FLOATING.matcher(text);
        try {
            if (fixed.matches()) {
                MonthDay day = MonthDay.of((int) DateText.parseMonth(fixed.group(1)), Integer.parseInt(fixed.group(2)));
                return everyYear(day::atYear);
            }
            if (floating.matches()) {
                int month = (int) DateText.parseMonth(floating.group(3));
                int ordinal = ORDINALS.indexOf(floating.group(1));
                DayOfWeek weekday = DayOfWeek.valueOf(floating.group(2).toUpperCase(Locale.ROOT));
                return everyYear(year -> LocalDate.of(year, month, 1)
                        .with(TemporalAdjusters.dayOfWeekInMonth(ordinal == 0 ? -1 : ordinal, weekday)));
            }
        } catch (DateTimeException | IllegalArgumentException e) {
            return List.of();
        }
        return Stream.ofNullable(DateText.parse(text)).toList();
    }

    private static List<LocalDate> everyYear(IntFunction<LocalDate> dateInYear) {
        return IntStream.rangeClosed(Days.FIRST_YEAR, Days.LAST_YEAR + 1)
                .mapToObj(dateInYear)
                .toList();
    }
}
