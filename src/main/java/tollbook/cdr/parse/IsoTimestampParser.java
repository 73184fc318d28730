package tollbook.cdr.parse;

import tollbook.cdr.call.CallBlock;
import tollbook.common.Bytes;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;

/**
 * Parses ISO 8601 dates and times from bytes, without allocating. It caches the last month, so it is not thread-safe.
 */
final class IsoTimestampParser {
    /**
     * XOR with this pattern and the next turns "2026-11-" and "17T10:00" into digit values, and correct punctuation
     * into zeros.
     */
    private static final long DATE_PATTERN = word("0000-00-");

    private static final long CLOCK_PATTERN = word("00T00:00");
    private static final long DATE_SEPARATORS = 0xFF0000FF00000000L;
    private static final long CLOCK_SEPARATORS = 0x0000FF0000FF0000L;
    private static final long SPACE_FOR_T = (long) ('T' ^ ' ') << 16;
    private static final int INVALID = -1;

    private final ZoneClock sourceClock;
    private long lastYearMonth = -1;
    private int firstDayOfMonth = INVALID;
    private int daysInMonth;

    IsoTimestampParser(ZoneClock sourceClock) {
        this.sourceClock = sourceClock;
    }

    /** Milliseconds since 1970, or {@link CallBlock#UNREADABLE}. Digits beyond the millisecond are dropped. */
    long parse(byte[] bytes, int from, int to) {
        long minuteMillis = to - from < 16 ? INVALID : parseUpToMinute(bytes, from);
        if (minuteMillis == INVALID) {
            return CallBlock.UNREADABLE;
        }
        int at = from + 16;
        int millis = 0;
        if (at + 3 <= to && bytes[at] == ':') {
            int seconds = twoDigits(bytes, at + 1, 59);
            if (seconds == INVALID) {
                return CallBlock.UNREADABLE;
            }
            millis = seconds * 1000;
            at += 3;
            if (at + 1 < to && bytes[at] == '.' && Bytes.isDigit(bytes[at + 1])) {
                at++;
                for (int weight = 100; at < to && Bytes.isDigit(bytes[at]); weight /= 10) {
                    millis += (bytes[at++] - '0') * weight;
                }
            }
        }
        return toInstant(minuteMillis + millis, bytes, at, to);
    }

    /** Parses the 16 bytes of "2026-11-17T10:00" into local milliseconds, or returns {@link #INVALID}. */
    private long parseUpToMinute(byte[] bytes, int from) {
        long yearMonth = Bytes.longAt(bytes, from) ^ DATE_PATTERN;
        if (yearMonth != lastYearMonth) {
            cacheMonth(yearMonth);
        }
        long clock = Bytes.longAt(bytes, from + 8) ^ CLOCK_PATTERN;
        if ((clock & 0xFF0000) == SPACE_FOR_T) {
            clock ^= SPACE_FOR_T;
        }
        // Each byte becomes ten times itself plus the next, which reads every two-digit number at once.
        long pairs = clock * 10 + (clock >>> 8);
        int day = (int) pairs & 0xFF;
        int hour = (int) (pairs >>> 24) & 0xFF;
        int minute = (int) (pairs >>> 48) & 0xFF;
        boolean valid = Bytes.areDigits(clock) && (clock & CLOCK_SEPARATORS) == 0 && firstDayOfMonth != INVALID;
        if (!valid || day < 1 || day > daysInMonth || hour > 23 || minute > 59) {
            return INVALID;
        }
        return (firstDayOfMonth + day - 1) * Days.MILLIS_PER_DAY + (hour * 60L + minute) * Days.MILLIS_PER_MINUTE;
    }

    private void cacheMonth(long yearMonth) {
        lastYearMonth = yearMonth;
        long pairs = yearMonth * 10 + (yearMonth >>> 8);
        int year = ((int) pairs & 0xFF) * 100 + ((int) (pairs >>> 16) & 0xFF);
        int month = (int) (pairs >>> 40) & 0xFF;
        boolean valid = Bytes.areDigits(yearMonth) && (yearMonth & DATE_SEPARATORS) == 0;
        if (valid && year >= Days.FIRST_YEAR && year <= Days.LAST_YEAR && month >= 1 && month <= 12) {
            int index = (year - 1970) * 12 + month - 1;
            firstDayOfMonth = Days.firstDayOf(index);
            daysInMonth = Days.firstDayOf(index + 1) - firstDayOfMonth;
        } else {
            firstDayOfMonth = INVALID;
        }
    }

    /**
     * Converts local time to an instant by the text after it: Z, an offset such as -05, -0500 or -05:00, or nothing for
     * the source's time zone.
     */
    private long toInstant(long localMillis, byte[] bytes, int from, int to) {
        if (from == to) {
            return sourceClock.epochMillis(localMillis);
        }
        if (from + 1 == to && (bytes[from] | 0x20) == 'z') {
            return localMillis;
        }
        int sign = bytes[from] == ' ' ? from + 1 : from;
        int length = to - sign;
        boolean offsetLengthOk = length == 3 || length == 5 || (length == 6 && bytes[sign + 3] == ':');
        int hours = offsetLengthOk ? twoDigits(bytes, sign + 1, 18) : INVALID;
        int minutes = length > 3 ? twoDigits(bytes, to - 2, 59) : 0;
        if (hours == INVALID || minutes == INVALID || (bytes[sign] != '+' && bytes[sign] != '-')) {
            return CallBlock.UNREADABLE;
        }
        long offsetMillis = (hours * 60L + minutes) * Days.MILLIS_PER_MINUTE;
        return bytes[sign] == '-' ? localMillis + offsetMillis : localMillis - offsetMillis;
    }

    private static int twoDigits(byte[] bytes, int at, int max) {
        int value = (bytes[at] - '0') * 10 + (bytes[at + 1] - '0');
        return Bytes.isDigit(bytes[at]) && Bytes.isDigit(bytes[at + 1]) && value <= max ? value : INVALID;
    }

    private static long word(String eightCharacters) {
        return Bytes.longAt(Bytes.utf8(eightCharacters), 0);
    }
}
