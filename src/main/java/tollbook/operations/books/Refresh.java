package tollbook.operations.books;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.common.time.Days;
import tollbook.store.BookTables;
import tollbook.store.ListedSegment;
import tollbook.store.Store;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/**
 * Finds the stored calls whose facts have changed since they were rated. Rating them again before a bill makes the bill
 * the same whether an edit came before or after the calls.
 */
public final class Refresh {
    private Refresh() {}

    /** The segments that were rated under another configuration, and that have a month which the edits affect. */
    public static List<LocatedSegment> staleSegments(Store store, Books books) {
        if (!store.runs().hasCallsUnderAnother(books.today().digest())) {
            return List.of();
        }
        Set<Long> currentRuns = store.runs().idsUnder(books.today().digest());
        Map<YearMonth, BookTables.Refreshed> refreshed = store.books().refreshedPeriods();
        Map<YearMonth, Long> lastFreshRun = new HashMap<>();
        Function<YearMonth, Long> lastFreshRunOf = month -> {
            BookTables.Refreshed last = refreshed.get(month);
            return last != null && last.facts().equals(books.ratingFactsOf(month)) ? last.runId() : 0;
        };
        return StoredCalls.of(store).segments(null).stream()
                .filter(segment -> !currentRuns.contains(segment.listed().runId()))
                .filter(segment -> monthsOf(segment, books)
                        .anyMatch(month ->
                                segment.listed().runId() > lastFreshRun.computeIfAbsent(month, lastFreshRunOf)))
                .toList();
    }

    /** Notes that a run has refreshed every stale segment, so that only a further edit makes one stale again. */
    static void markDone(Store store, Books books, long runId) {
        Map<YearMonth, BookTables.Refreshed> months = StoredCalls.of(store).segments(null).stream()
                .flatMap(segment -> monthsOf(segment, books))
                .distinct()
                .collect(Collectors.toMap(
                        Function.identity(), month -> new BookTables.Refreshed(books.ratingFactsOf(month), runId)));
        store.books().setRefreshedPeriods(months);
    }

    /** A segment with no readable time has month 0. */
    private static Stream<YearMonth> monthsOf(LocatedSegment segment, Books books) {
        ListedSegment.Range range = segment.listed().periods();
        int firstKept = Days.epochMonthOf(books.periods().firstKeptPeriod());
        return IntStream.rangeClosed(range.first(), range.last())
                .filter(month -> month == 0 || month >= firstKept)
                .mapToObj(Days::yearMonth);
    }
}
