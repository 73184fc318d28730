package tollbook.operations.books;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.config.customer.CountyFees;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Tax;

/**
 * Gives a closed month the rows with no start date that it was billed with, in place of today's. Dates always count: a
 * row with a start is taken from today's table, and so is an end date.
 *
 * @param <T> a row of the table
 * @param keyOf rows with one key, such as a telephone number, follow each other in time
 * @param ownerOf a row with another owner is another row, whatever its key
 * @param termsOf what a row says, apart from its dates
 */
record UndatedRows<T>(
        Function<T, Object> keyOf,
        Function<T, Object> ownerOf,
        Function<T, Object> termsOf,
        ToIntFunction<T> firstDayOf,
        ToIntFunction<T> lastDayOf,
        BiFunction<T, Integer, T> withLastDay) {
    static final UndatedRows<SubscriberLine> LINES = new UndatedRows<>(
            SubscriberLine::number,
            SubscriberLine::account,
            line -> List.of(line.account(), line.subscription()),
            SubscriberLine::firstDay,
            SubscriberLine::lastDay,
            (line, day) -> new SubscriberLine(
                    line.number(), line.account(), line.subscription(), line.details(), line.firstDay(), day));

    static final UndatedRows<Tax> TAXES = new UndatedRows<>(
            tax -> List.of(tax.id(), tax.area()),
            Tax::id,
            MonthFacts::termsOf,
            Tax::firstDay,
            Tax::lastDay,
            (tax, day) -> new Tax(
                    tax.id(),
                    tax.name(),
                    tax.percent(),
                    tax.unitsPerLine(),
                    tax.area(),
                    tax.jurisdictions(),
                    tax.codes(),
                    tax.onTaxes(),
                    tax.firstDay(),
                    day));

    static final UndatedRows<CountyFees.Row> COUNTY_FEES = new UndatedRows<>(
            CountyFees.Row::county,
            CountyFees.Row::county,
            CountyFees.Row::fee,
            CountyFees.Row::firstDay,
            CountyFees.Row::lastDay,
            (row, day) -> new CountyFees.Row(row.county(), row.fee(), row.firstDay(), day));

    boolean isUndated(T row) {
        return firstDayOf.applyAsInt(row) == SubscriberLine.NO_START_DAY;
    }

    /** Returns today's rows, in their order, with the recorded ones in place of those that have no start date. */
    List<T> merge(List<T> today, List<T> recorded) {
        Set<Object> keys = Stream.concat(today.stream(), recorded.stream())
                .filter(this::isUndated)
                .map(keyOf)
                .collect(Collectors.toSet());
        Map<Object, List<T>> now = byKey(today, keys);
        Map<Object, List<T>> then = byKey(recorded, keys);
        List<T> merged = new ArrayList<>(today.size());
        for (T row : today) {
            merged.addAll(
                    isUndated(row) ? inPlaceOf(row, then.getOrDefault(keyOf.apply(row), List.of())) : List.of(row));
        }
        for (T row : recorded) {
            if (isUndated(row)) {
                keepIfDeleted(row, now.getOrDefault(keyOf.apply(row), List.of()))
                        .ifPresent(merged::add);
            }
        }
        return merged;
    }

    /** The recorded rows for the days that an undated row covers today. There are none if the row is new. */
    private List<T> inPlaceOf(T undated, List<T> recorded) {
        int end = lastDayOf.applyAsInt(undated);
        List<T> rows = new ArrayList<>(recorded.stream()
                .filter(row -> firstDayOf.applyAsInt(row) <= end)
                .toList());
        if (rows.isEmpty()) {
            return rows;
        }
        if (isUndated(rows.get(0)) && hasSameTerms(rows.get(0), undated)) {
            // Only its end has moved. The dated rows that it now covers were moved or deleted.
            rows.subList(1, rows.size()).clear();
        }
        T last = rows.remove(rows.size() - 1);
        boolean hasDatedEnd =
                end != SubscriberLine.NO_END_DAY && ownerOf.apply(last).equals(ownerOf.apply(undated));
        T ended = withLastDay.apply(
                last, hasSameTerms(last, undated) || hasDatedEnd ? end : Math.min(end, lastDayOf.applyAsInt(last)));
        rows.add(ended.equals(undated) ? undated : ended);
        return rows;
    }

    /** A recorded row that today's table lacks lasts until the next row starts, unless that is the same row with a date. */
    private Optional<T> keepIfDeleted(T undated, List<T> today) {
        if (today.isEmpty()) {
            return Optional.of(undated);
        }
        T next = today.get(0);
        int start = firstDayOf.applyAsInt(next);
        boolean wasGivenStart = hasSameTerms(next, undated) && start <= lastDayOf.applyAsInt(undated);
        return isUndated(next) || wasGivenStart
                ? Optional.empty()
                : Optional.of(withLastDay.apply(undated, Math.min(start - 1, lastDayOf.applyAsInt(undated))));
    }

    boolean hasSameTerms(T first, T second) {
        return termsOf.apply(first).equals(termsOf.apply(second));
    }

    private Map<Object, List<T>> byKey(List<T> rows, Set<Object> keys) {
        return rows.stream()
                .filter(row -> keys.contains(keyOf.apply(row)))
                .sorted(Comparator.comparingInt(firstDayOf))
                .collect(Collectors.groupingBy(keyOf));
    }
}
