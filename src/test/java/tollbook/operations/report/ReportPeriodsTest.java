package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodsBuilder;

/** Which period a report is about when none is named. */
class ReportPeriodsTest {
    private static final YearMonth OCTOBER = YearMonth.of(2026, 10);
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);
    private static final YearMonth DECEMBER = YearMonth.of(2026, 12);

    @Test
    void theLatestPeriodWithUsageComesBeforeALaterPeriodThatHasOnlyABill() {
        BillingPeriods periods = new PeriodsBuilder()
                .usage("2026-10", 1)
                .closed("2026-10", 1)
                .usage("2026-11", 1)
                .drafted("2026-12", 0)
                .build();

        assertThat(ReportPeriods.current(periods)).isEqualTo(NOVEMBER);
        assertThat(ReportPeriods.withCalls(periods, null)).isEqualTo(NOVEMBER);
        assertThat(ReportPeriods.withCalls(periods, OCTOBER)).isEqualTo(OCTOBER);
        assertThat(ReportPeriods.newestFirst(periods)).containsExactly(DECEMBER, NOVEMBER, OCTOBER);
    }

    @Test
    void withNoUsageTheLatestBillIsCurrentButThereAreNoCallsToReportOn() {
        BillingPeriods periods =
                new PeriodsBuilder().closed("2026-10", 0).drafted("2026-11", 0).build();

        assertThat(ReportPeriods.current(periods)).isEqualTo(NOVEMBER);
        assertThat(ReportPeriods.current(BillingPeriods.NONE)).isNull();
        assertThatThrownBy(() -> ReportPeriods.withCalls(periods, null)).hasMessageContaining("No calls are stored");
    }

    @Test
    void aPurgedPeriodIsRefused() {
        BillingPeriods periods = new PeriodsBuilder()
                .usage("2026-10", 1)
                .closed("2026-10", 1)
                .purgedBefore("2026-11")
                .build();

        assertThatThrownBy(() -> ReportPeriods.withCalls(periods, OCTOBER)).hasMessageContaining("has been purged");
    }
}
