package tollbook.billing.period;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.billing.ChargesInMemory;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.config.tariff.CodeClass;
import tollbook.operations.books.BackBillingLimits;

/** October is closed with a line at $30.00 that made ten minutes of toll calls for $1.40. Then the facts change. */
class CorrectionsTest {
    private static final long NUMBER = 3045300101L;
    private static final String LIMIT = "billing: {back_billing_days: 90}\n";
    private static final String ORDERS =
            "one_time: {order: {name: Order, price: 10.00, ref: §4}, visit: {name: Visit, price: 50.00, ref: §4}}";
    private static final String CHARGES = "account,charge,date\n";
    private static final String TAX = "tax,name,percent\nstate,State tax,10\n";

    private final List<ClosedMonth> closed = new ArrayList<>();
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

    /** The line ended on 15 October: half of October's 30.00 goes back, and all of November's and December's. */
    @Test
    void refundsALineThatHadAlreadyEnded() {
        closeOctober();
        close("2026-11");
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2026-10-15
                """);

        assertThat(billWithCorrections("2026-12"))
                .containsExactly(
                        "3045300101 adjustment.prorated.plan -0.5 x 30.00 = -15.00",
                        "3045300101 adjustment.prorated.plan -1 x 30.00 = -30.00",
                        "3045300101 prorated.plan -1 x 30.00 = -30.00");
        assertThat(scenario.warnings()).isEmpty();
    }

    /** February's bill is dated 1 March, 121 days after 31 October. */
    @Test
    void listsAMonthPastTheBackBillingLimitAtNoCharge() {
        scenario.tariff(LIMIT);
        closeOctoberToJanuary();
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
        scenario.tariff(LIMIT);
        closeOctoberToJanuary();
        close("2027-02");
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2026-10-31
                """);

        // The bill of 1 April is 122 days after 30 November. December to February go back too.
        assertThat(adjustmentsOn("2027-03"))
                .hasSize(4)
                .containsOnly("3045300101 adjustment.prorated.plan -1 x 30.00 = -30.00");
    }

    /** October's toll was 1.40, so its 10% tax on 31.40 was 3.14. The late 0.70 is not billed, and neither is tax on it. */
    @Test
    void billsNoTaxOnWhatIsTooOld() {
        scenario.tariff(LIMIT).table("taxes.csv", TAX);
        closeOctoberToJanuary();
        scenario.seconds(NUMBER, "toll", 300, "0.70");

        assertThat(adjustmentsOn("2027-02")).containsExactly("3045300101 adjustment.toll 5 x 0.00 = 0.00");
    }

    @Test
    void neitherRepeatsNorRefundsWhatWasListedAtNoCharge() {
        scenario.tariff(LIMIT + ORDERS).table("taxes.csv", TAX);
        closeOctoberToJanuary();
        scenario.table("charges.csv", CHARGES + "A,visit,2026-10-05\n");
        assertThat(close("2027-02")).containsExactly("A adjustment.charge.visit 1 x 0.00 = 0.00");
        assertThat(adjustmentsOn("2027-03")).isEmpty();

        scenario.table("charges.csv", CHARGES);

        assertThat(adjustmentsOn("2027-03")).isEmpty();
    }

    /** The order of 10.00 and its tax of 1.00 were collected. The visit was not, and must not cancel their refund. */
    @Test
    void refundsWhatWasCollectedBesideWhatWasNot() {
        scenario.tariff(LIMIT + ORDERS).table("taxes.csv", TAX).table("charges.csv", CHARGES + "A,order,2026-10-05\n");
        closeOctoberToJanuary();
        scenario.table("charges.csv", CHARGES + "A,order,2026-10-05\nA,visit,2026-10-05\n");
        close("2027-02");

        scenario.table("charges.csv", CHARGES + "A,visit,2026-10-05\n");

        assertThat(adjustmentsOn("2027-03"))
                .containsExactly(
                        "A adjustment.charge.order -1 x 10.00 = -10.00", "A adjustment.tax.state -10 x 0.10 = -1.00");
    }

    /**
     * On 1 March, October is too old and November only partly. A line from 1 November was on October's bill in advance,
     * so it owes November's 30.00 and the 3.00 of tax that October's bill would have had on that.
     */
    @Test
    void billsAMonthlyPriceAndItsTaxByTheMonthServed() {
        scenario.tariff("billing: {back_billing_days: 100}").table("taxes.csv", TAX);
        closeOctoberToJanuary();
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,
                3045300102,B,basic,2026-11-01,2026-11-30
                """);

        assertThat(adjustmentsOn("2027-02"))
                .containsExactly(
                        "B adjustment.tax.state 30 x 0.10 = 3.00",
                        "3045300102 adjustment.prorated.plan 1 x 30.00 = 30.00");
    }

    /** October collected 10% of 31.40. At 5% it owes 1.57, and nothing on the visit that was never billed. */
    @Test
    void lowersATaxOnlyOnWhatWasCollected() {
        scenario.tariff(LIMIT + ORDERS).table("taxes.csv", TAX);
        closeOctoberToJanuary();
        scenario.table("charges.csv", CHARGES + "A,visit,2026-10-05\n");
        close("2027-02");
        scenario.table("taxes.csv", TAX.replace(",10", ",5"));

        assertThat(adjustmentsOn("2027-03"))
                .containsExactly(
                        "A adjustment.tax.state 1 x -1.57 = -1.57",
                        "A adjustment.tax.state 1 x -1.50 = -1.50",
                        "A adjustment.tax.state 1 x -1.50 = -1.50",
                        "A adjustment.tax.state 1 x -1.50 = -1.50",
                        "A adjustment.tax.state 1 x -1.50 = -1.50");
    }

    /** On 1 April, October and November are both too old. The visit was collected, and is still owed once. */
    @Test
    void aChargeWhoseDateIsCorrectedMovesWithItsTax() {
        scenario.tariff(LIMIT + ORDERS).table("taxes.csv", TAX).table("charges.csv", CHARGES + "A,visit,2026-10-31\n");
        closeOctoberToJanuary();
        close("2027-02");
        scenario.table("charges.csv", CHARGES + "A,visit,2026-11-01\n");

        assertThat(adjustmentsOn("2027-03"))
                .containsExactly(
                        "A adjustment.charge.visit -1 x 50.00 = -50.00",
                        "A adjustment.tax.state -50 x 0.10 = -5.00",
                        "A adjustment.charge.visit 1 x 50.00 = 50.00",
                        "A adjustment.tax.state 50 x 0.10 = 5.00");
    }

    @Test
    void aRefundDoesNotLetAnotherOldChargeBeBilled() {
        scenario.tariff(LIMIT + ORDERS).table("charges.csv", CHARGES + "A,visit,2026-10-05\n");
        closeOctoberToJanuary();
        scenario.table("charges.csv", CHARGES + "A,order,2026-10-09\n");

        assertThat(adjustmentsOn("2027-02"))
                .containsExactly(
                        "A adjustment.charge.visit -1 x 50.00 = -50.00", "A adjustment.charge.order 1 x 0.00 = 0.00");
    }

    /** The discount is on October's bill and the plan belongs to November. Both are too old on 1 April. */
    @Test
    void givesNoDiscountOnAPlanThatIsNotBilled() {
        scenario.tariff(LIMIT).table("taxes.csv", TAX);
        closeOctoberToJanuary();
        close("2027-02");
        scenario.lines("""
            number,account,plan,features,start,end
            3045300101,A,basic,,2025-01-01,
            3045300102,B,basic,lifeline,2026-11-01,2026-11-30
            """);

        assertThat(close("2027-03"))
                .containsExactly(
                        "3045300102 adjustment.credit.lifeline 1 x 0.00 = 0.00",
                        "3045300102 adjustment.prorated.plan 1 x 0.00 = 0.00");
        scenario.lines("number,account,plan,start\n3045300101,A,basic,2025-01-01\n");
        assertThat(adjustmentsOn("2027-04")).isEmpty();
    }

    /** The line was wrongly ended on 15 October. What it then owes for October is too old, and so is the tax on that. */
    @Test
    void billsNoTaxWhenARefundIsUndoneTooLate() {
        String line =
                "number,account,plan,start,end\n3045300102,B,basic,2025-01-01,2026-10-31\n3045300101,A,basic,2025-01-01,\n";
        scenario.tariff(LIMIT).table("taxes.csv", TAX).lines(line.replace("10-31", "10-15"));
        close("2026-09");
        closeOctoberToJanuary();
        scenario.lines(line);

        assertThat(adjustmentsOn("2027-02")).containsExactly("3045300102 adjustment.prorated.plan 0.5 x 0.00 = 0.00");
    }

    @Test
    void takesBackACreditOfAnyAge() {
        scenario.tariff(LIMIT).table("credits.csv", "account,date,amount,reason\nA,2026-10-05,50.00,Goodwill\n");
        closeOctoberToJanuary();
        scenario.table("credits.csv", "account,date,amount,reason\n");

        assertThat(adjustmentsOn("2027-02"))
                .singleElement()
                .asString()
                .contains("adjustment.credit.other")
                .endsWith("= 50.00");
        assertThat(scenario.warnings()).anyMatch(warning -> warning.contains("charged back"));
    }

    @Test
    void neverRepeatsACorrectionThatAClosedBillHas() {
        closeOctober();
        scenario.seconds(NUMBER, "toll", 300, "0.70");
        assertThat(close("2026-11")).containsExactly("3045300101 adjustment.toll 5 x 0.14 = 0.70");
        scenario.seconds(NUMBER, "toll", 60, "0.14");

        assertThat(adjustmentsOn("2026-12")).containsExactly("3045300101 adjustment.toll 1 x 0.14 = 0.14");
    }

    private void closeOctober() {
        close("2026-10");
    }

    private void closeOctoberToJanuary() {
        List.of("2026-10", "2026-11", "2026-12", "2027-01").forEach(this::close);
    }

    /** Closes a period, and returns its adjustments. */
    private List<String> close(String period) {
        List<ClosedMonth> now = workOutAgain();
        InvoiceLinesFile own = owedFor(YearMonth.parse(period));
        InvoiceLinesFile bill = correct(period, own, now);
        closed.clear();
        now.forEach(month -> closed.add(month(month.period(), month.bill(), month.owedNow(), month.owedNow())));
        closed.add(month(YearMonth.parse(period), bill, own, own));
        return BillingScenario.describe(bill, CodeClass.ADJUSTMENT);
    }

    private List<String> adjustmentsOn(String period) {
        return BillingScenario.describe(
                correct(period, owedFor(YearMonth.parse(period)), workOutAgain()), CodeClass.ADJUSTMENT);
    }

    private List<String> billWithCorrections(String period) {
        return BillingScenario.describe(correct(period, owedFor(YearMonth.parse(period)), workOutAgain()));
    }

    private InvoiceLinesFile correct(String period, InvoiceLinesFile own, List<ClosedMonth> months) {
        YearMonth open = YearMonth.parse(period);
        return new Corrections(
                        open, months, new BackBillingLimits(scenario.configuration(), open), scenario.warnings()::add)
                .write(own, scenario.newFile());
    }

    private List<ClosedMonth> workOutAgain() {
        return closed.stream()
                .map(month -> month(month.period(), month.bill(), month.owedBefore(), owedFor(month.period())))
                .toList();
    }

    private ClosedMonth month(YearMonth period, InvoiceLinesFile bill, InvoiceLinesFile before, InvoiceLinesFile now) {
        return new ClosedMonth(period, ClosedMonth.State.KEPT, bill, before, now, scenario::configuration);
    }

    /** Only October has calls. */
    private InvoiceLinesFile owedFor(YearMonth period) {
        return scenario.billToFile(
                period.equals(YearMonth.of(2026, 10))
                        ? scenario.rated("2026-10")
                        : new ChargesInMemory(period, List.of()));
    }
}
