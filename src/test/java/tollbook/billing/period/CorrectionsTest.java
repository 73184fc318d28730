package tollbook.billing.period;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.billing.ChargesInMemory;
import tollbook.billing.invoice.InvoiceLinesFile;

/** October is closed with a line at $30.00 that made ten minutes of toll calls for $1.40. Then the facts change. */
class CorrectionsTest {
    private static final long NUMBER = 3045300101L;

    private InvoiceLinesFile octoberAsClosed;
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,
                """).seconds(NUMBER, "toll", 600, "1.40");
    }

    @Test
    void addsNothingWhenNothingChanged() {
        closeOctober();

        assertThat(billWithCorrections("2026-11")).containsExactly("3045300101 monthly.plan 1 x 30.00 = 30.00");
    }

    @Test
    void billsLateCallsAsMoreMinutesAtTheSameRate() {
        closeOctober();
        scenario.seconds(NUMBER, "toll", 300, "0.70");

        assertThat(billWithCorrections("2026-11"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 30.00 = 30.00", "3045300101 adjustment.toll 5 x 0.14 = 0.70");
    }

    /** October's bill had 30.00 for November, but the line turns out to have been on Plus, at 60.00. */
    @Test
    void proratesTheOpenMonthIfItWasBilledInAdvanceAtTheWrongPrice() {
        closeOctober();
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,plus,2025-01-01,
                """);

        assertThat(billWithCorrections("2026-11"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 60.00 = 60.00", "3045300101 prorated.plan 1 x 30.00 = 30.00");
    }

    /** The line ended on 15 October: November's 30.00 goes back, and so does half of October's. */
    @Test
    void refundsALineThatHadAlreadyEnded() {
        closeOctober();
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2026-10-15
                """);

        assertThat(billWithCorrections("2026-12"))
                .containsExactly(
                        "3045300101 adjustment.prorated.plan -0.5 x 30.00 = -15.00",
                        "3045300101 adjustment.prorated.plan -1 x 30.00 = -30.00");
    }

    /** February's bill is dated 1 March, 121 days after 31 October. */
    @Test
    void listsAMonthPastTheBackBillingLimitAtNoCharge() {
        scenario.tariff("billing: {back_billing_days: 90}");

        closeOctober();
        scenario.seconds(NUMBER, "toll", 300, "0.70");

        assertThat(billWithCorrections("2027-02"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 30.00 = 30.00", "3045300101 adjustment.toll 5 x 0.00 = 0.00");
        assertThat(scenario.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("All of 2026-10 is over 90 days"));
    }

    /** The limit protects the customer, so it does not stop a credit. */
    @Test
    void refundsAMonthPastTheBackBillingLimit() {
        scenario.tariff("billing: {back_billing_days: 90}");

        closeOctober();
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2026-10-31
                """);

        assertThat(billWithCorrections("2027-02"))
                .containsExactly("3045300101 adjustment.prorated.plan -1 x 30.00 = -30.00");
    }

    private void closeOctober() {
        octoberAsClosed = scenario.billToFile(scenario.rated("2026-10"));
    }

    /** Bills a later period, which has no calls of its own. */
    private List<String> billWithCorrections(String period) {
        Corrections.ClosedPeriod october = new Corrections.ClosedPeriod(
                YearMonth.of(2026, 10), octoberAsClosed, scenario.billToFile(scenario.rated("2026-10")));
        InvoiceLinesFile own = scenario.billToFile(new ChargesInMemory(YearMonth.parse(period), List.of()));
        Corrections corrections =
                new Corrections(scenario.configuration(), YearMonth.parse(period), scenario.warnings()::add);
        return BillingScenario.describe(corrections.write(own, List.of(october), scenario.newFile()));
    }
}
