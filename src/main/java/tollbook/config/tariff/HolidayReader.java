package tollbook.config.tariff;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    private static final Pattern RELATIVE = Pattern.compile("(?:(\\d{1,3}) )?days? (before|after) (.+)");
    private static final Map<String, Integer> DAYS_AFTER_EASTER =
            Map.of("easter", 0, "easter sunday", 0, "good friday", -2, "easter monday", 1);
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
                holiday.reportExpected(
                        "such as 'july 4', 'fourth thursday in november', 'good friday', '39 days after easter' or 2026-12-24");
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
        Integer daysAfterEaster = DAYS_AFTER_EASTER.get(text);
        if (daysAfterEaster != null) {
            return everyYear(year -> easterIn(year).plusDays(daysAfterEaster));
        }
        Matcher relative = RELATIVE.matcher(text);
        if (relative.matches()) {
            int days = (relative.group(1) == null ? 1 : Integer.parseInt(relative.group(1)))
                    * (relative.group(2).equals("before") ? -1 : 1);
            return datesOf(relative.group(3)).stream()
                    .map(date -> date.plusDays(days))
                    .toList();
        }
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

    /** Western Easter: the first Sunday after the Church's full moon of spring, which comes from the year's epact. */
    private static LocalDate easterIn(int year) {
        int goldenNumber = year % 19 + 1;
        int century = year / 100 + 1;
        int epact = Math.floorMod(11 * goldenNumber + 20 + (8 * century + 5) / 25 - 5 - (3 * century / 4 - 12), 30);
        epact += epact == 24 || (epact == 25 && goldenNumber > 11) ? 1 : 0;
        int dayOfMarch = 44 - epact < 21 ? 74 - epact : 44 - epact;
        return LocalDate.of(year, 3, 1).plusDays(dayOfMarch - 1L).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
