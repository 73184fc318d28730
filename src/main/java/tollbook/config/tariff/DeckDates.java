package tollbook.config.tariff;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.DateText;
import tollbook.common.input.SpellingHints;

/** Reads a deck's first and last days, which suppliers often write with a time of day and a zone. */
final class DeckDates {
    private static final Pattern ZONE = Pattern.compile(
            "(?i)(?<=:\\d\\d)(z| ?[-+]\\d\\d(:?\\d\\d)?)$| \\(?(gmt|utc|cet|[ecmp][sd]t)( ?[-+][\\d:]+)?\\)?$");
    private static final Pattern END_OF_DAY = Pattern.compile("(?i)[T ](23:59(:59(\\.\\d+)?)?|11:59(:59)? PM)$");
    private static final Pattern NO_DATE = Pattern.compile("(?i)-+|n/?a|none|immediate(ly)?|current|open");
    private static final Pattern DAY_FIRST_FORMAT = Pattern.compile("(?i)\\bdd?[-/.]?mm?[-/.]?yy");
    private static final Pattern MONTH_FIRST_FORMAT = Pattern.compile("(?i)\\bmm?[-/.]?dd?[-/.]?yy");
    private static final Pattern DAY_FIRST = Pattern.compile("^(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d)\\b");
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})\\.?(\\d\\d)\\.?(\\d\\d)$");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th)\\b");

    private final ConfigValue cell;
    private final ConfigValue date;
    private final int noDay;
    /** A deck has many rows and few dates. */
    private final Map<String, Integer> days = new HashMap<>();

    private boolean hasWarnedOfZone;

    private DeckDates(ConfigValue cell, int noDay, boolean isDayFirst) {
        this.cell = cell;
        this.noDay = noDay;
        date = cell.rewritten(
                text -> plain(text, saysDayFirst(cell.name()) || (isDayFirst && !saysMonthFirst(cell.name()))));
    }

    static DeckDates ofFirstDays(ConfigValue cell, boolean isDayFirst) {
        return new DeckDates(cell, DeckLine.NO_FIRST_DAY, isDayFirst);
    }

    static DeckDates ofLastDays(ConfigValue cell, boolean isDayFirst) {
        return new DeckDates(cell, DeckLine.NO_LAST_DAY, isDayFirst);
    }

    /** Whether a text names the format dd/mm/yyyy. */
    static boolean saysDayFirst(String text) {
        return DAY_FIRST_FORMAT.matcher(text).find();
    }

    static boolean saysMonthFirst(String text) {
        return MONTH_FIRST_FORMAT.matcher(text).find();
    }

    /** For a date that stands alone. A table judges the dates of its columns together. */
    void warnIfAmbiguous() {
        LocalDate read = DAY_FIRST.matcher(date.text()).find() ? DateText.parse(date.text()) : null;
        if (read != null && read.getDayOfMonth() <= 12 && read.getDayOfMonth() != read.getMonthValue()) {
            cell.warn(SpellingHints.quote(cell.text()) + " was read as " + read
                    + ", but nothing shows that the month comes first; write dates year first to be sure");
        }
    }

    boolean isReadable() {
        return NO_DATE.matcher(cell.text()).matches() || DateText.parse(date.text()) != null;
    }

    /** The cell's day, or the first or last of all days if it gives none. */
    int day() {
        Integer day = cell.isBlank() ? Integer.valueOf(noDay) : days.get(cell.text());
        if (day == null) {
            day = NO_DATE.matcher(cell.text()).matches() ? noDay : date.dayOr(noDay);
            days.put(cell.text(), day);
            if (!hasWarnedOfZone && ZONE.matcher(cell.text()).find()) {
                hasWarnedOfZone = true;
                cell.warn("the zone in " + SpellingHints.quote(cell.text()) + " is not used: a deck's days start at"
                        + " midnight where the paying line is");
            }
        }
        return day;
    }

    private String plain(String text, boolean isDayFirst) {
        String plain = ORDINAL.matcher(ZONE.matcher(text).replaceFirst("")).replaceFirst("");
        plain = noDay == DeckLine.NO_LAST_DAY ? END_OF_DAY.matcher(plain).replaceFirst("") : plain;
        if (isDayFirst) {
            plain = DAY_FIRST
                    .matcher(plain)
                    .replaceFirst(parts -> parts.group(3).length() == 2 ? "20$3-$2-$1" : "$3-$2-$1");
        }
        return COMPACT.matcher(plain).replaceFirst("$1-$2-$3");
    }
}
