package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.UsageException;

class BillingPeriodsTest {
    private static final YearMonth SEPTEMBER = YearMonth.of(2026, 9);
    private static final YearMonth OCTOBER = YearMonth.of(2026, 10);
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);

    private final PeriodsBuilder twoClosedMonths = new PeriodsBuilder()
            .usage("2026-09", 1)
            .closed("2026-09", 1)
            .usage("2026-10", 2)
            .closed("2026-10", 2);

    @Test
    void theFirstOpenMonthCorrectsTheClosedMonthsBeforeIt() {
        BillingPeriods periods = twoClosedMonths.drafted("2026-11", 3).build();

        assertThat(periods.firstOpenFrom(SEPTEMBER)).isEqualTo(NOVEMBER);
        assertThat(periods.closedBillsAdjustedOn(NOVEMBER))
                .extracting(PeriodBill::period)
                .containsExactly(SEPTEMBER, OCTOBER);
        assertThat(periods.closedBillsAdjustedOn(YearMonth.of(2026, 12))).isEmpty();
    }

    @Test
    void aPurgedMonthIsNoLongerCorrected() {
        BillingPeriods periods = twoClosedMonths.purgedBefore("2026-10").build();

        assertThat(periods.closedBillsAdjustedOn(NOVEMBER))
                .extracting(PeriodBill::period)
                .containsExactly(OCTOBER);
        assertThatThrownBy(() -> periods.requireNotPurged(SEPTEMBER))
                .hasMessageContaining("The call detail of 2026-09 has been purged");
        assertThatCode(() -> periods.requireNotPurged(OCTOBER)).doesNotThrowAnyException();
    }

    @Test
    void closedMonthsNeedNoBillUntilALateCallArrives() {
        assertThat(twoClosedMonths.build().periodsToBill()).isEmpty();
        assertThat(twoClosedMonths.usage("2026-09", 2).build().periodsToBill()).containsExactly(NOVEMBER);
    }

    @Test
    void aMonthWithUsageAndCorrectionsIsBilledOnce() {
        assertThat(twoClosedMonths
                        .usage("2026-09", 2)
                        .usage("2026-11", 1)
                        .build()
                        .periodsToBill())
                .containsExactly(NOVEMBER);
    }

    @Test
    void aLateCallInAClosedMonthPutsTheNextDraftOutOfDate() {
        // November's draft covers the versions 1 + 2 + 4 = 7.
        BillingPeriods before =
                twoClosedMonths.usage("2026-11", 4).drafted("2026-11", 7).build();
        assertThat(before.isOutOfDate(before.requireBill(NOVEMBER))).isFalse();

        BillingPeriods after = twoClosedMonths.usage("2026-10", 3).build();
        assertThat(after.isOutOfDate(after.requireBill(NOVEMBER))).isTrue();
        assertThat(after.isOutOfDate(after.requireBill(OCTOBER))).isFalse();
        assertThat(after.hasNewUsage(after.requireBill(OCTOBER))).isTrue();
    }

    @Test
    void theDefaultPeriodIsTheLatestWithUsage() {
        assertThat(twoClosedMonths.drafted("2026-11", 3).build().latestWithUsage())
                .isEqualTo(OCTOBER);
        assertThatThrownBy(BillingPeriods.NONE::latestWithUsage).hasMessageStartingWith("No calls are stored.");
    }

    @Test
    void aMissingBillNamesTheCommandThatMakesIt() {
        assertThatThrownBy(() -> BillingPeriods.NONE.requireBill(NOVEMBER))
                .isInstanceOf(UsageException.class)
                .hasMessageEndingWith("tollbook bill --period 2026-11");
    }

    @ParameterizedTest
    @CsvSource({"0, no invoices", "1, invoice 41", "3, invoices 41 to 43"})
    void invoiceNumbersAreDescribedAsARange(int count, String expected) {
        assertThat(new PeriodBill.InvoiceNumbers(41, count)).hasToString(expected);
    }
}
