package tollbook.history;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The random details of one step. */
final class Choices {
    static final YearMonth FIRST_MONTH = YearMonth.of(2026, 9);
    static final YearMonth LAST_MONTH = YearMonth.of(2026, 12);

    /** The day before all billing, on which the tariff and the oldest rows start. */
    static final LocalDate LONG_AGO = LocalDate.of(2026, 1, 1);

    private final SplittableRandom random;

    Choices(int seed) {
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int times) {
        return below(times) == 0;
    }

    <T> T from(List<T> values) {
        return values.get(below(values.size()));
    }

    /**
     * Picks the value whose key draws the lowest lot. Unlike a pick by index, that stays the same when shrinking takes
     * other values away.
     */
    <T> T among(List<T> values, Function<T, String> key) {
        long salt = random.nextLong();
        return Collections.min(
                values,
                Comparator.comparingLong(
                        value -> new SplittableRandom(salt + key.apply(value).hashCode()).nextLong()));
    }

    String of(String... values) {
        return from(List.of(values));
    }

    /**
     * A day in the four months, most often an early one, and often the first or last of a period. None is before 15
     * September, which would be in August for an account whose bill day is 15.
     */
    LocalDate day() {
        YearMonth month = FIRST_MONTH.plusMonths(from(List.of(0, 0, 0, 1, 1, 1, 2, 2, 3)));
        int last = month.lengthOfMonth();
        return month.atDay(from(month.equals(FIRST_MONTH) ? List.of(15, 20, last) : List.of(1, 1, 5, 14, 15, last)));
    }
}
