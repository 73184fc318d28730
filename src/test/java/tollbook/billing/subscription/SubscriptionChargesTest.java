package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.tariff.CodeClass;

/** Basic is $30.00 a month, Plus $60.00, and a part month is counted in thirtieths unless a test says otherwise. */
class SubscriptionChargesTest {
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder);
    }

    @Test
    void billsTheComingMonthInAdvance() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,
                """);

        assertThat(scenario.bill("2026-11")).containsExactly("3045300101 monthly.plan 1 x 30.00 = 30.00");
    }

    /** 17 to 31 October is 15 days: 15/30 × 30.00 = 15.00, although October has 31 days. */
    @Test
    void proratesTheMonthInWhichALineStarts() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2026-10-17,
                """);

        assertThat(scenario.bill("2026-10"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 30.00 = 30.00", "3045300101 prorated.plan 0.5 x 30.00 = 15.00");
    }

    /** 22 to 28 February is 7 days: 7/28 × 30.00 = 7.50. */
    @Test
    void proratesByTheCalendarMonthWhereTheTariffSaysSo() {
        scenario.tariff("billing: {proration: calendar-month}").lines("""
                number,account,plan,start,end
                3045300101,A,basic,2027-02-22,
                """);

        assertThat(scenario.bill("2027-02", CodeClass.PRORATED))
                .containsExactly("3045300101 prorated.plan 0.25 x 30.00 = 7.50");
    }

    /** October's bill charged 30.00 for November. Its 12 days cost 12.00, so 18.00 goes back. */
    @Test
    void givesBackTheDaysAfterALineEnds() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2026-11-12
                """);

        assertThat(scenario.bill("2026-11")).containsExactly("3045300101 prorated.plan -0.6 x 30.00 = -18.00");
    }

    /** The 28 days are not 28/30 of a month, so nothing goes back. */
    @Test
    void countsAllOfFebruaryAsOneMonth() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2027-02-28
                """);

        assertThat(scenario.bill("2027-02")).isEmpty();
    }

    @Test
    void putsALineThatStartsOnTheFirstOnTheBillBefore() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2026-12-01,
                """);

        assertThat(scenario.bill("2026-10")).isEmpty();
        assertThat(scenario.bill("2026-11")).containsExactly("3045300101 monthly.plan 1 x 30.00 = 30.00");
        assertThat(scenario.bill("2026-12", CodeClass.PRORATED)).isEmpty();
    }

    /** Each plan ran for 15 days: half of Basic goes back, and half of Plus is owed. */
    @Test
    void proratesBothPlansWhenThePlanChanges() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2026-11-15
                3045300101,A,plus,2026-11-16,
                """);

        assertThat(scenario.bill("2026-11"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 60.00 = 60.00",
                        "3045300101 prorated.plan -0.5 x 30.00 = -15.00",
                        "3045300101 prorated.plan 0.5 x 60.00 = 30.00");
    }

    @Test
    void billsAPlanInArrearsOnlyForTheMonthPast() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,agency,2025-01-01,
                """);

        assertThat(scenario.bill("2026-11")).containsExactly("3045300101 prorated.plan 1 x 30.00 = 30.00");
    }

    /** With bill day 15, November runs to 14 December, so a line from 9 December has 6 days: 6.00. */
    @Test
    void startsThePeriodOnTheAccountsBillDay() {
        scenario.table("accounts.csv", """
                account,name,bill_day
                A,Ames,15
                """).lines("""
                number,account,plan,start,end
                3045300101,A,basic,2026-12-09,
                """);

        assertThat(scenario.bill("2026-11", CodeClass.PRORATED))
                .containsExactly("3045300101 prorated.plan 0.2 x 30.00 = 6.00");
    }

    /** 10 to 15 November is 6 days. */
    @Test
    void chargesAShortServiceByTheDayWithoutAMinimum() {
        scenario.lines("""
                number,account,plan,start,end
                3045300101,A,basic,2026-11-10,2026-11-15
                """);

        assertThat(scenario.bill("2026-11")).containsExactly("3045300101 prorated.plan 0.2 x 30.00 = 6.00");
    }

    @Test
    void chargesAShortServiceOneMonthUnderAMinimum() {
        scenario.tariff("billing: {minimum_one_month: true}").lines("""
                number,account,plan,start,end
                3045300101,A,basic,2026-11-10,2026-11-15
                """);

        assertThat(scenario.bill("2026-11")).containsExactly("3045300101 prorated.plan 1 x 30.00 = 30.00");
    }

    /** November's bill has 6.00 for 6 days and 30.00 for December. The service owes 30.00 in all, so 6.00 goes back. */
    @Test
    void countsEarlierBillsTowardTheMinimum() {
        scenario.tariff("billing: {minimum_one_month: true}").lines("""
                number,account,plan,start,end
                3045300101,A,basic,2026-11-25,2026-12-03
                """);

        assertThat(scenario.bill("2026-11"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 30.00 = 30.00", "3045300101 prorated.plan 0.2 x 30.00 = 6.00");
        assertThat(scenario.bill("2026-12")).containsExactly("3045300101 prorated.plan -0.2 x 30.00 = -6.00");
    }

    /** The service is nearly two years old, so the 6 days on Plus cost 12.00 and not a month. */
    @Test
    void doesNotStartANewMinimumWhenThePlanChanges() {
        scenario.tariff("billing: {minimum_one_month: true}").lines("""
                number,account,plan,start,end
                3045300101,A,basic,2025-01-01,2026-11-15
                3045300101,A,plus,2026-11-16,2026-11-21
                """);

        assertThat(scenario.bill("2026-11"))
                .containsExactly(
                        "3045300101 prorated.plan -0.5 x 30.00 = -15.00",
                        "3045300101 prorated.plan 0.2 x 60.00 = 12.00");
    }

    @Test
    void billsABundleButNotWhatItIncludesAndSubtractsACredit() {
        scenario.lines("""
                number,account,plan,features
                3045300101,A,basic,bundle caller-id lifeline
                """);

        assertThat(scenario.bill("2026-11"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 30.00 = 30.00",
                        "3045300101 monthly.feature.bundle 1 x 9.00 = 9.00",
                        "3045300101 credit.lifeline 1 x -12.00 = -12.00");
    }

    /** Account A has two business lines. Account B has one, beside a residence line that this fee does not price. */
    @Test
    void pricesAFeeByTheAccountsLinesOfTheSameClass() {
        scenario.tariff("""
                fees:
                  line: {name: Line fee, monthly: {class: {business: {quantity: {1: 5.00, 2+: 7.00}}}}, ref: §4}
                """).lines("""
                number,account,plan
                3045300101,A,office
                3045300102,A,office
                3045300103,B,office
                3045300104,B,basic
                """);

        assertThat(scenario.bill("2026-11", CodeClass.FEE))
                .containsExactly(
                        "3045300101 fee.line 1 x 7.00 = 7.00",
                        "3045300102 fee.line 1 x 7.00 = 7.00",
                        "3045300103 fee.line 1 x 5.00 = 5.00");
    }

    /** 23 miles at 30.00 are 690.00, and 16 to 30 November is half of that. */
    @Test
    void billsARecurringServiceByItsQuantity() {
        scenario.tariff("services: {mile: {name: Transport, monthly: 30.00, ref: §5}}")
                .lines("""
                number,account,plan,start,end
                3045300101,A,basic,2020-01-01,2020-12-31
                """)
                .table("services.csv", """
                account,service,start,quantity,item
                A,mile,2026-11-16,23,T1
                """);

        assertThat(scenario.bill("2026-11"))
                .containsExactly(
                        "T1 monthly.service.mile 23 x 30.00 = 690.00",
                        "T1 prorated.service.mile 11.5 x 30.00 = 345.00");
    }
}
