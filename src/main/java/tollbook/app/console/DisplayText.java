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

/** Times and amounts as the pages put them. Jobs' times are by the machine's clock, as in the terminal and cron. */
final class DisplayText {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.US);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("HH:mm", Locale.US);
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("HH:mm:ss z", Locale.US);
    private static final long MAX_MILLIS_SHOWN_AS_SECONDS = 120_000;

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

    /** "today at 02:30", "Tue 1 Dec 2026 at 02:30". */
    static String dayAndTime(LocalDateTime time) {
        LocalDate today = now().toLocalDate();
        return Map.of(today, "today", today.minusDays(1), "yesterday", today.plusDays(1), "tomorrow")
                        .getOrDefault(time.toLocalDate(), day(time.toLocalDate()))
                + " at " + MINUTE.format(time);
    }

    /** "" until it ends. */
    static String duration(JobHistory.ExecutionState span) {
        long millis = span.millis();
        if (span.end() == null) {
            return "";
        }
        return millis < MAX_MILLIS_SHOWN_AS_SECONDS
                ? Labels.seconds(Money.divideHalfUp(millis, 100) * 100) + " s"
                : Money.divideHalfUp(millis, Days.MILLIS_PER_MINUTE) + " min";
    }

    static String dollars(long cents) {
        return (cents < 0 ? "-$" : "$") + Money.formatCents(Math.absExact(cents));
    }

    /** With commas, and no more decimals than it needs. */
    static String decimal(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        return String.format(Locale.US, "%,." + Math.max(0, plain.scale()) + "f", plain);
    }
}
