package tollbook.operations.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;

/** September, October and November are closed. Which of them must December's bill work out again? */
class ChangedMonthsTest {
    private static final YearMonth SEPTEMBER = YearMonth.of(2026, 9);
    private static final YearMonth OCTOBER = YearMonth.of(2026, 10);
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);
    private static final YearMonth DECEMBER = YearMonth.of(2026, 12);

    private final SortedMap<YearMonth, PeriodBill> bills = new TreeMap<>();
    private final SortedMap<YearMonth, Integer> usageVersions = new TreeMap<>();
    private final Map<YearMonth, String> factors = new HashMap<>();
    private YearMonth firstKept = SEPTEMBER;

    @BeforeEach
    void closeThreeMonths() {
        for (YearMonth month : List.of(SEPTEMBER, OCTOBER, NOVEMBER)) {
            PeriodBill.OwedLines owed = new PeriodBill.OwedLines(null, "old tariff", 1, "PIU 40");
            bills.put(
                    month,
                    new PeriodBill(month, 1, 1, "old tariff", 1, null, owed, new PeriodBill.InvoiceNumbers(1, 1)));
            usageVersions.put(month, 1);
            factors.put(month, "PIU 40");
        }
    }

    @Test
    void noneIfNothingHasChanged() {
        assertThat(changedUnder("old tariff")).isEmpty();
    }

    @Test
    void aMonthWithALateCall() {
        usageVersions.put(SEPTEMBER, 2);
        assertThat(changedUnder("old tariff")).containsExactly(SEPTEMBER);
    }

    @Test
    void aMonthWhoseFactorsHaveChanged() {
        factors.put(OCTOBER, "PIU 55");
        assertThat(changedUnder("old tariff")).containsExactly(OCTOBER);
    }

    @Test
    void theLastMonthIfTheConfigurationHasChanged() {
        assertThat(changedUnder("new tariff")).contains(NOVEMBER);
    }

    @Test
    void everyMonthAfterAChangedOneIfTheConfigurationHasChangedToo() {
        usageVersions.put(SEPTEMBER, 2);
        assertThat(changedUnder("new tariff")).containsExactly(SEPTEMBER, OCTOBER, NOVEMBER);
    }

    @Test
    void neverAMonthWhoseCallsArePurged() {
        factors.replaceAll((month, old) -> "PIU 55");
        firstKept = OCTOBER;
        assertThat(changedUnder("old tariff")).containsExactly(OCTOBER, NOVEMBER);
    }

    private List<YearMonth> changedUnder(String configDigest) {
        return ChangedMonths.find(
                        new BillingPeriods(bills, usageVersions, firstKept), DECEMBER, configDigest, factors::get)
                .stream()
                .map(PeriodBill::period)
                .toList();
    }
}
