package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.List;

/** Counts an account's lines in service, for the prices and rules that depend on its other lines. For one thread. */
final class LineCounts {
    private final List<ServiceSpan> spans;

    /** Counts already made. Each line asks the same question, which would be slow for an account with many lines. */
    private final List<Count> counts = new ArrayList<>(2);

    private record Count(String lineClass, int day, long lines) {}

    LineCounts(List<ServiceSpan> spans) {
        this.spans = spans;
    }

    /** How many lines of a class, such as "business", the account has in service on a day. */
    long ofClass(String lineClass, int day) {
        for (Count count : counts) {
            if (count.day == day && count.lineClass.equals(lineClass)) {
                return count.lines;
            }
        }
        long lines = 0;
        for (ServiceSpan span : spans) {
            lines += span.isInService(day)
                            && span.terms().on(day).plan().lineClass().equals(lineClass)
                    ? 1
                    : 0;
        }
        counts.add(new Count(lineClass, day, lines));
        return lines;
    }

    /** Whether the line that an item names is in service on a day. An item that names none stands for any line. */
    boolean isServed(String item, int day) {
        boolean namesLine = spans.stream().anyMatch(span -> span.serviceKey().equals(item));
        return spans.stream()
                .anyMatch(span -> span.isInService(day)
                        && (namesLine
                                ? span.serviceKey().equals(item)
                                : !span.terms().on(day).plan().lineClass().isEmpty()));
    }

    boolean startsWithin(String serviceKey, int fromDay, int toDay) {
        return spans.stream()
                .anyMatch(span ->
                        span.serviceKey().equals(serviceKey) && span.firstDay() >= fromDay && span.firstDay() <= toDay);
    }
}
