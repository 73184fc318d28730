package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All of one account's lines and services, for the rules that look at more than one row. For one thread. */
public final class AccountServices {
    private final List<ServiceSpan> spans;
    private @Nullable Map<String, List<ServiceSpan>> spansByService;
    private final List<LineCount> counts = new ArrayList<>(2);

    private record LineCount(String lineClass, int day, long lines) {}

    public AccountServices(List<ServiceSpan> all) {
        this.spans = all;
    }

    /** How many lines of a class the account has in service on a day. */
    long countLinesOfClass(String lineClass, int day) {
        for (LineCount count : counts) {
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
        counts.add(new LineCount(lineClass, day, lines));
        return lines;
    }

    /** Whether another row takes the service on from the day after this one ends. */
    boolean isContinued(ServiceSpan span) {
        return spansOfSameService(span).stream().anyMatch(other -> other.firstDay() == span.lastDay() + 1);
    }

    /** The row, and each one before it that the service came from without a break, latest first. */
    List<ServiceSpan> unbrokenHistory(ServiceSpan last) {
        List<ServiceSpan> rows = new ArrayList<>();
        for (ServiceSpan row = last; row != null; ) {
            rows.add(row);
            int dayBefore = row.firstDay() - 1;
            row = spansOfSameService(last).stream()
                    .filter(other -> other.lastDay() == dayBefore)
                    .findFirst()
                    .orElse(null);
        }
        return rows;
    }

    private List<ServiceSpan> spansOfSameService(ServiceSpan span) {
        if (spansByService == null) {
            spansByService = spans.stream().collect(Collectors.groupingBy(ServiceSpan::serviceKey));
        }
        return spansByService.getOrDefault(span.serviceKey(), List.of());
    }
}
