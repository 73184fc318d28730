package tollbook.app.console;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.store.JobHistory;

/** Formats times and amounts for the pages. The times of jobs are in the machine's zone, as they are for cron. */
final class DisplayText {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.US);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("HH:mm", Locale.US);
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("HH:mm:ss z", Locale.US);
    private static final long MAX_MILLIS_SHOWN_AS_SECONDS = 120_000;
    private static final int DIGEST_DIGITS = 12;

    private DisplayText() {}

    static LocalDateTime now() {
        return LocalDateTime.now(ZoneId.systemDefault());
    }

    static String timeOfDay(LocalDateTime time) {
        return SECOND.format(time.atZone(ZoneId.systemDefault()));
    }

    static String day(LocalDate day) {
        return DAY.format(day);
    }

    /** Formats a time, such as "today at 02:30" or "Tue 1 Dec 2026 at 02:30". */
    static String dayAndTime(LocalDateTime time) {
        LocalDate today = now().toLocalDate();
        return Map.of(today, "today", today.minusDays(1), "yesterday", today.plusDays(1), "tomorrow")
                        .getOrDefault(time.toLocalDate(), day(time.toLocalDate()))
                + " at " + MINUTE.format(time);
    }

    /** Formats how long a job or step took, such as "4.2 s" or "3 min". It is empty until the job or step ends. */
    static String duration(JobHistory.ExecutionState execution) {
        long millis = execution.millis();
        if (execution.end() == null) {
            return "";
        }
        return millis < MAX_MILLIS_SHOWN_AS_SECONDS
                ? Labels.seconds(Money.divideHalfUp(millis, 100) * 100) + " s"
                : Money.divideHalfUp(millis, Days.MILLIS_PER_MINUTE) + " min";
    }

    static String shortDigest(String digest) {
        return digest.substring(0, Math.min(digest.length(), DIGEST_DIGITS));
    }

    static String dollars(long cents) {
        return (cents < 0 ? "-$" : "$") + Money.formatCents(Math.absExact(cents));
    }

    /** Formats a number with commas and without trailing zeros, such as "1,234.5". */
    static String decimal(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        return String.format(Locale.US, "%,." + Math.max(0, plain.scale()) + "f", plain);
    }
}
