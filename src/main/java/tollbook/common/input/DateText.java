package tollbook.common.input;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;

/** Parses dates as ISO 8601 and US spreadsheets write them. A numeric date is never read day first. */
public final class DateText {
    private static final String OPTIONAL_MIDNIGHT = "(?:[T ](?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? AM))?";
    private static final List<Pattern> FORMATS = Stream.of(
                    "(?<y>\\d{4})[-/](?<m>\\d{1,2})[-/](?<d>\\d{1,2})",
                    "(?<m>\\d{1,2})[-/](?<d>\\d{1,2})[-/](?<y>\\d{4})",
                    "(?<m>\\d{1,2})/(?<d>\\d{1,2})/(?<y>\\d{2})",
                    "(?:[A-Za-z]{3,6}day, )?(?<m>[A-Za-z]{3,9})\\.? (?<d>\\d{1,2}),? (?<y>\\d{4})",
                    "(?<d>\\d{1,2})[- ](?<m>[A-Za-z]{3,9})[- ](?<y>\\d{4}|\\d{2})")
            .map(format -> Pattern.compile(format + OPTIONAL_MIDNIGHT))
            .toList();
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(.+?),? (\\d{1,2})(:\\d\\d(?::\\d\\d)?) ?((?i)[AP]M)?");
    private static final Pattern MONTH_NUMBER_FIRST =
            Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})[-/.](\\d{4}|\\d{2})(\\D.*)?");
    private static final Pattern MONTH_AND_YEAR =
            Pattern.compile("([A-Za-z]{3,9})[- ](\\d{4}|\\d{2})|(\\d{1,2})/(\\d{4})");
    private static final Pattern SPREADSHEET_SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    /** Two-digit years from 69 up are in the 1900s, as in POSIX. */
    private static final int PIVOT_YEAR = 69;

    private DateText() {}

    /** Parses 2026-11-30, 11/30/2026, Nov 30, 2026 or 30-Nov-26, or returns null. A time of midnight is ignored. */
    public static @Nullable LocalDate parse(String text) {
        if (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
            return of(Digits.parse(text, 0, 4), Digits.parse(text, 5, 7), Digits.parse(text, 8, 10));
        }
        for (Pattern format : FORMATS) {
            Matcher parts = format.matcher(text);
            if (parts.matches()) {
                long year = Digits.parse(parts.group("y"));
                long century = parts.group("y").length() > 2 ? 0 : year >= PIVOT_YEAR ? 1900 : 2000;
                return of(century + year, parseMonth(parts.group("m")), Digits.parse(parts.group("d")));
            }
        }
        return null;
    }

    /**
     * Parses a billing period: 2026-11, or what a spreadsheet makes of that, such as Nov-26 or 11/1/2026. Returns null
     * for any other text, and for a year in which calls are not read.
     */
    public static @Nullable YearMonth parsePeriod(String text) {
        Matcher named = MONTH_AND_YEAR.matcher(text);
        String day = text.length() == 7 ? text + "-01" : text;
        if (named.matches()) {
            day = named.group(1) != null ? "1-" + text : text.replace("/", "/1/");
        }
        LocalDate first = parse(day);
        boolean valid = first != null
                && first.getDayOfMonth() == 1
                && first.getYear() >= Days.FIRST_YEAR
                && first.getYear() <= Days.LAST_YEAR;
        return first != null && valid ? YearMonth.from(first) : null;
    }

    /** Converts a time such as "11/17/2026 8:30 PM" to "2026-11-17T20:30". Any other text is returned unchanged. */
    public static String toIsoDateTime(String text) {
        Matcher parts = DATE_AND_TIME.matcher(text);
        LocalDate date = parts.matches() ? parse(parts.group(1)) : null;
        if (date == null) {
            return text;
        }
        int hour = Integer.parseInt(parts.group(2));
        if (parts.group(4) != null && hour >= 1 && hour <= 12) {
            hour = hour % 12 + (parts.group(4).equalsIgnoreCase("PM") ? 12 : 0);
        }
        return date + (hour < 10 ? "T0" : "T") + hour + parts.group(3);
    }

    /** Whether a date has the form 3/4/2026, which would mean another date if its writer put the day first. */
    static boolean startsWithMonthNumber(String text) {
        return text.length() > 2
                && Digits.parse(text, 0, 3) == Digits.NOT_DIGITS
                && MONTH_NUMBER_FIRST.matcher(text).matches();
    }

    /** A hint to append to a fault, such as " (this seems to have the day first...)", or "" if there is none. */
    static String hintForUnreadable(String text) {
        Matcher parts = MONTH_NUMBER_FIRST.matcher(text);
        if (parts.matches()
                && (parts.group(2).equals(".")
                        || (Digits.parse(parts.group(1)) > 12 && Digits.parse(parts.group(3)) <= 12))) {
            return " (this seems to have the day first: write all the file's dates year first)";
        }
        return SPREADSHEET_SERIAL.matcher(text).matches()
                ? " (this is a spreadsheet's count of days: format the column as dates)"
                : "";
    }

    /** Parses "11", "November" or "nov" as 11. The result is outside 1 to 12 if the text is not a month. */
    public static long parseMonth(String text) {
        for (Month month : Month.values()) {
            if (text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return Digits.parse(text);
    }

    private static @Nullable LocalDate of(long year, long month, long day) {
        boolean valid = year >= 1 && month >= 1 && month <= 12 && day >= 1;
        return valid && day <= Month.of((int) month).length(Year.isLeap(year))
                ? LocalDate.of((int) year, (int) month, (int) day)
                : null;
    }
}
