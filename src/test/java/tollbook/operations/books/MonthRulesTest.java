package tollbook.operations.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.billing.period.BackBilling;
import tollbook.common.UsageException;
import tollbook.store.PeriodBill;
import tollbook.store.PeriodsBuilder;

/**
 * A state is a list of events: "c:09" closes September 2026, "u:09" rates calls in it, "x:09" discards its draft,
 * "d:09" drafts it, and "p:09" purges the months before it.
 */
class MonthRulesTest {
    private static MonthRules after(String events) {
        PeriodsBuilder periods = new PeriodsBuilder();
        for (String event : events.split(" ", -1)) {
            String period = month(event.substring(2)).toString();
            switch (event.charAt(0)) {
                case 'c' -> periods.closed(period, 0);
                case 'd' -> periods.drafted(period, 1);
                case 'u' -> periods.usage(period, 1);
                case 'x' -> periods.discarded(period, periods.build().usageVersionOf(YearMonth.parse(period)));
                default -> periods.purgedBefore(period);
            }
        }
        return new MonthRules(periods.build());
    }

    private static YearMonth month(String number) {
        return YearMonth.of(2026, Integer.parseInt(number));
    }

    private static String numbers(List<YearMonth> months) {
        return months.stream()
                .map(month -> "%02d".formatted(month.getMonthValue()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c:09                | bill    | 10 |
            c:09                | bill    | 09 | is closed, and its lines are final
            c:09 c:11 p:12      | bill    | 10 |
            c:09 p:10           | rate    | 09 | has been purged
            c:09 p:10           | rate    | 10 |
            c:09 c:10           | reopen  | 10 |
            c:09 c:10           | reopen  | 09 | not the latest closed period. Reopen 2026-10 first
            c:09 c:12 c:10      | reopen  | 12 |
            c:09 c:12 c:10      | reopen  | 10 |
            c:09 c:12 c:10 c:11 | reopen  | 10 | not the latest closed period
            c:09 d:10           | reopen  | 10 | is not closed
            c:09 p:10           | reopen  | 09 | has been purged
            u:01 d:01           | discard | 01 |
            c:09 c:11           | discard | 10 |
            c:09                | discard | 09 | is closed
            c:09                | discard | 03 | has no draft and no calls
            c:09 c:10           | purge   | 11 |
            u:10 d:10           | purge   | 11 | 2026-10 has calls but is not closed
            u:10 d:10           | purge   | 10 |
            c:09 u:10           | purge   | 11 | 2026-10 has calls but is not closed
            c:09 u:10 x:10      | purge   | 11 |
            c:10 u:10           | purge   | 11 |
            c:09 c:11           | purge   | 12 | 2026-10 was missed between two closes
            c:09 c:11 x:10      | purge   | 12 |
            u:01 c:10           | purge   | 11 |
            """)
    void allowsOrRefuses(String events, String action, String number, String refusal) {
        MonthRules rules = after(events);
        YearMonth month = month(number);
        Throwable thrown = catchThrowable(() -> {
            switch (action) {
                case "bill" -> rules.requireDraftable(month);
                case "rate" -> rules.requireRatable(month);
                case "reopen" -> rules.requireReopenable(month);
                case "discard" -> rules.requireDiscardable(month);
                default -> rules.requirePurgeable(month, any -> true);
            }
        });

        if (refusal == null) {
            assertThat(thrown).isNull();
        } else {
            assertThat(thrown).isInstanceOf(UsageException.class).hasMessageContaining(refusal);
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 10", "11, 11", "12, 11"})
    void monthsAfterTheLastCloseNeverCountAsPurged(String before, String firstKept) {
        assertThat(after("c:09 c:10 d:11")
                        .requirePurgeable(month(before), any -> true)
                        .firstKept())
                .isEqualTo(month(firstKept));
    }

    @Test
    void aPurgeKeepsAStrayMonthOnlyWhileItHasRatedCalls() {
        assertThat(after("u:01 c:10").requirePurgeable(month("11"), any -> true).unbilled())
                .containsExactly(month("01"));
        assertThat(after("c:09 u:10")
                        .requirePurgeable(month("11"), any -> false)
                        .unbilled())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "c:09 c:10 c:11, 12, 09 10 11",
        "c:09 c:11, 12, 11",
        "c:09 c:11, 10, 09",
        "c:08 c:09 c:10 p:10, 11, 09 10",
        "c:09, 11, ''"
    })
    void correctsTheClosedMonthsThatLeadUpToABillAndTheLastPurged(String events, String open, String corrected) {
        assertThat(numbers(after(events).correctedOn(month(open)).stream()
                        .map(PeriodBill::period)
                        .toList()))
                .isEqualTo(corrected);
    }

    @ParameterizedTest
    @CsvSource({"c:09 c:10, 11, true", "c:09 c:10, 10, true", "c:09 c:10, 09, false", "c:09 c:12, 09, true"})
    void undatedRowsReachTheLastClosedMonth(String events, String month, boolean reached) {
        assertThat(after(events).isReachedByUndatedRows(month(month))).isEqualTo(reached);
    }

    @ParameterizedTest
    @CsvSource({
        "c:08 c:09 c:10, 09, 09 10",
        "c:08 c:09 c:10, 01, ''",
        "c:08 c:10, 08, 08",
        "c:08 c:09 c:10 p:09, , 09 10"
    })
    void aRerateTakesUndatedRowsToItsMonthAndThoseThatFollow(String events, String month, String reached) {
        assertThat(numbers(after(events).reachedByRerate(month == null ? null : month(month))))
                .isEqualTo(reached);
    }

    @ParameterizedTest
    @CsvSource({
        "c:09, 10, 10, 10",
        "c:09 c:10, 09, 11, 11",
        "c:09, 11, 10, 11",
        "c:09 c:10, 03, 11, 11",
        "c:09 c:10, 03, 03, 03",
        "c:09 c:11, 09, 12, 10",
        "c:09 c:11 x:10, 10, 12, 12"
    })
    void aCreditGoesOnTheBillOfItsDateOrTheNextOpenOne(String events, String dated, String billing, String month) {
        assertThat(after(events).monthForCredit(month(dated), month(billing))).isEqualTo(month(month));
    }

    /** September's bill is dated 1 October: 93 days after 30 June, 92 after 1 July, and 61 after 1 August. */
    @ParameterizedTest
    @CsvSource({
        "06, 1, 90, TOO_OLD",
        "07, 1, 90, PARTLY_TOO_OLD",
        "08, 1, 90, WITHIN_LIMIT",
        "06, 1, 93, PARTLY_TOO_OLD",
        "07, 15, 92, WITHIN_LIMIT"
    })
    void backBillingGoesByTheDaysBeforeTheBillDate(String served, int billDay, int limitDays, BackBilling.Age age) {
        assertThat(MonthRules.ageOf(month(served), month("09"), billDay, limitDays))
                .isEqualTo(age);
    }
}
