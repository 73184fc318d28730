package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All of one account's lines and recurring services, for rules that look at several rows. For one thread. */
public final class AccountServices {
    private final List<ServiceSpan> spans;
    private @Nullable Map<String, List<ServiceSpan>> spansByService;
    /** Counts already made. Each line asks the same question, which would be slow for an account with many lines. */
    private final List<LineCount> counts = new ArrayList<>(2);

    private record LineCount(String lineClass, int day, long lines) {}

    public AccountServices(List<ServiceSpan> spans) {
        this.spans = spans;
    }

    /** How many lines of a class, such as "business", the account has in service on a day. */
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

    /** Whether another span of the same service starts on the day after this span ends, as with a change of plan. */
    boolean isContinued(ServiceSpan span) {
        return spansOfSameService(span).stream().anyMatch(other -> other.firstDay() == span.lastDay() + 1);
    }

    /** A span and the earlier spans of its service that lead up to it with no gap, latest first. */
    List<ServiceSpan> unbrokenHistory(ServiceSpan last) {
        List<ServiceSpan> history = new ArrayList<>();
        for (ServiceSpan span = last; span != null; ) {
            history.add(span);
            int dayBefore = span.firstDay() - 1;
            span = spansOfSameService(last).stream()
                    .filter(other -> other.lastDay() == dayBefore)
                    .findFirst()
                    .orElse(null);
        }
        return history;
    }

    private List<ServiceSpan> spansOfSameService(ServiceSpan span) {
        if (spansByService == null) {
            spansByService = spans.stream().collect(Collectors.groupingBy(ServiceSpan::serviceKey));
        }
        return spansByService.getOrDefault(span.serviceKey(), List.of());
    }
}
