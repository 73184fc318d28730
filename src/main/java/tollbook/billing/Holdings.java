package tollbook.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All of one account's lines and services, for the rules that look at more than one row. For one thread. */
final class Holdings {
    private final List<Holding> all;
    private @Nullable Map<String, List<Holding>> byIdentity;
    private final List<Count> counts = new ArrayList<>(2);

    private record Count(String lineClass, int day, long lines) {}

    Holdings(List<Holding> all) {
        this.all = all;
    }

    /** How many lines of a class the account has in service on a day. */
    long linesOfClass(String lineClass, int day) {
        for (Count count : counts) {
            if (count.day == day && count.lineClass.equals(lineClass)) {
                return count.lines;
            }
        }
        long lines = 0;
        for (Holding holding : all) {
            lines += holding.isInService(day)
                            && holding.terms().on(day).plan().lineClass().equals(lineClass)
                    ? 1
                    : 0;
        }
        counts.add(new Count(lineClass, day, lines));
        return lines;
    }

    /** Whether another row takes the service on from the day after this one ends. */
    boolean isContinued(Holding holding) {
        return sameService(holding).stream().anyMatch(other -> other.firstDay() == holding.lastDay() + 1);
    }

    /** The row, and each one before it that the service came from without a break, latest first. */
    List<Holding> history(Holding last) {
        List<Holding> rows = new ArrayList<>();
        for (Holding row = last; row != null; ) {
            rows.add(row);
            int dayBefore = row.firstDay() - 1;
            row = sameService(last).stream()
                    .filter(other -> other.lastDay() == dayBefore)
                    .findFirst()
                    .orElse(null);
        }
        return rows;
    }

    private List<Holding> sameService(Holding holding) {
        if (byIdentity == null) {
            byIdentity = all.stream().collect(Collectors.groupingBy(Holding::identity));
        }
        return byIdentity.getOrDefault(holding.identity(), List.of());
    }
}
