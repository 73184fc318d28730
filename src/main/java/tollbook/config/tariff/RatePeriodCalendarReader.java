package tollbook.config.tariff;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.Digits;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;

/** Reads a calendar of rate periods, and checks that each minute of the week is in exactly one period. */
final class RatePeriodCalendarReader {
    private static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final String DAY = "(mon|tue|wed|thu|fri|sat|sun)";
    private static final String TIME = "([01]?\\d:[0-5]\\d|2[0-3]:[0-5]\\d|24:00)";
    private static final Pattern SPAN = Pattern.compile(DAY + "(?:-" + DAY + ")?(?: +" + TIME + "-" + TIME + ")?");
    private static final int MAX_PERIODS = 20;
    private static final byte UNSET = -1;

    private RatePeriodCalendarReader() {}

    static @Nullable RatePeriodCalendar read(YamlNode node) {
        if (node.isBlank()) {
            return null;
        }
        node.allowKeys("ref", "periods", "holidays");
        List<String> periods = node.get("periods").children().stream()
                .map(period -> TariffReader.readIdentifier(period.key("period")))
                .toList();
        if (periods.isEmpty() || periods.size() > MAX_PERIODS) {
            node.get("periods").fault("a calendar needs from 1 to " + MAX_PERIODS + " periods");
            return null;
        }
        byte[] week = readWeek(node.get("periods"), periods);
        YamlNode holidays = node.get("holidays").allowKeys("dates", "observed", "periods");
        if (holidays.isBlank()) {
            return new RatePeriodCalendar(periods, week, week, new BitSet());
        }
        byte[] holidayWeek = readWeek(holidays.get("periods").allowKeys(periods), periods);
        return new RatePeriodCalendar(periods, week, holidayWeek, HolidayReader.read(holidays));
    }

    /** The period of each minute from Monday 00:00, as an index into {@code periods}. */
    private static byte[] readWeek(YamlNode node, List<String> periods) {
        byte[] week = new byte[RatePeriodCalendar.MINUTES_PER_WEEK];
        Arrays.fill(week, UNSET);
        for (YamlNode period : node.children()) {
            for (YamlNode span : period.items()) {
                assignSpan(week, span, (byte) Math.max(0, periods.indexOf(period.name())), periods);
            }
        }
        List<String> gaps = new ArrayList<>();
        for (int minute = 0; minute < week.length; minute++) {
            int start = minute;
            while (minute < week.length && week[minute] == UNSET) {
                week[minute++] = 0;
            }
            if (minute > start) {
                gaps.add(formatMinuteOfWeek(start) + " to " + formatMinuteOfWeek(minute));
            }
        }
        if (!gaps.isEmpty()) {
            node.fault(
                    "the calendar has a gap: no period covers " + String.join(", ", gaps) + "; add these times to one");
        }
        return week;
    }

    /**
     * Assigns a span's minutes to a period. A span that ends before it starts runs into the next day, so "mon-fri
     * 23:00-08:00" ends on Saturday morning.
     */
    private static void assignSpan(byte[] week, YamlNode span, byte period, List<String> periods) {
        Matcher parts = SPAN.matcher(span.text().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            span.reportExpected("days and times, such as 'mon-fri 09:00-21:00' or 'sat'");
            return;
        }
        int firstDay = DAYS.indexOf(parts.group(1));
        int days = parts.group(2) == null ? 1 : Math.floorMod(DAYS.indexOf(parts.group(2)) - firstDay, 7) + 1;
        int from = parts.group(3) == null ? 0 : minuteOfDay(parts.group(3));
        int to = parts.group(4) == null ? RatePeriodCalendar.MINUTES_PER_DAY : minuteOfDay(parts.group(4));
        int length = to > from ? to - from : to + RatePeriodCalendar.MINUTES_PER_DAY - from;
        boolean reported = false;
        for (int day = firstDay; day < firstDay + days; day++) {
            for (int i = 0; i < length; i++) {
                int minute = (day * RatePeriodCalendar.MINUTES_PER_DAY + from + i) % week.length;
                if (week[minute] != UNSET && week[minute] != period && !reported) {
                    span.fault(formatMinuteOfWeek(minute) + " is also in '" + periods.get(week[minute])
                            + "'; take it out of one");
                    reported = true;
                }
                week[minute] = period;
            }
        }
    }

    private static int minuteOfDay(String time) {
        int colon = time.indexOf(':');
        return (int) (Digits.parse(time, 0, colon) * 60 + Digits.parse(time, colon + 1, time.length()));
    }

    private static String formatMinuteOfWeek(int minuteOfWeek) {
        int minute = minuteOfWeek % RatePeriodCalendar.MINUTES_PER_DAY;
        return DAYS.get(minuteOfWeek / RatePeriodCalendar.MINUTES_PER_DAY % 7) + " "
                + LocalTime.of(minute / 60, minute % 60);
    }
}
