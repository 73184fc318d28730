package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.tariff.CodeClass;

/** The line costs $30.00 a month, so a day's credit is $1.00. */
class OutageCreditsTest {
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).tariff("""
                billing:
                  outages:
                    plan: {steps: {4 h: 1/4 d, 8 h: 1/2 d}, round_up_to: 12 h, ignore_up_to: 1 h, merge_from: 2 h, ref: §7}
                """).lines("""
                number,account,plan
                3045300101,A,basic
                """);
    }

    @Test
    void creditsNothingBelowTheFirstStep() {
        scenario.table("outages.csv", """
                account,item,from,to
                A,3045300101,2026-11-12 08:00,2026-11-12 11:59
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT)).isEmpty();
    }

    /** Nine hours reach the step of 8 h, which earns half a day. */
    @Test
    void creditsTheStepThatAnOutageReaches() {
        scenario.table("outages.csv", """
                account,item,from,to
                A,3045300101,2026-11-12 08:00,2026-11-12 17:00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT))
                .containsExactly("3045300101 credit.outage 0.5 x -1.00 = -0.50");
    }

    /** 26 hours round up to 36. Of 25 hours, the odd hour is ignored. */
    @Test
    void roundsUpAnOutageOfOverADayUnlessTheRemainderIsSmall() {
        scenario.table("outages.csv", """
                account,item,from,to
                A,3045300101,2026-11-05 08:00,2026-11-06 10:00
                A,3045300101,2026-11-12 08:00,2026-11-13 09:00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT))
                .containsExactly(
                        "3045300101 credit.outage 1.5 x -1.00 = -1.50", "3045300101 credit.outage 1 x -1.00 = -1.00");
    }

    /** Neither 3 hours nor 2 earns anything alone. Together they reach the step of 4 h. */
    @Test
    void addsUpOutagesThatStartWithinADay() {
        scenario.table("outages.csv", """
                account,item,from,to
                A,3045300101,2026-11-12 08:00,2026-11-12 11:00
                A,3045300101,2026-11-13 06:00,2026-11-13 08:00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT))
                .containsExactly("3045300101 credit.outage 0.25 x -1.00 = -0.25");
    }

    @Test
    void keepsOutagesApartThatStartADayApart() {
        scenario.table("outages.csv", """
                account,item,from,to
                A,3045300101,2026-11-12 08:00,2026-11-12 11:00
                A,3045300101,2026-11-13 08:00,2026-11-13 10:00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT)).isEmpty();
    }

    @Test
    void creditsThePeriodInWhichAnOutageEnds() {
        scenario.table("outages.csv", """
                account,item,from,to
                A,3045300101,2026-11-30 20:00,2026-12-01 06:00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT)).isEmpty();
        assertThat(scenario.bill("2026-12", CodeClass.CREDIT))
                .containsExactly("3045300101 credit.outage 0.5 x -1.00 = -0.50");
    }

    @Test
    void usesAnAgreedAmountInPlaceOfTheSchedule() {
        scenario.table("outages.csv", """
                account,item,from,to,amount
                A,3045300101,2026-11-12 08:00,2026-11-12 17:00,12.34
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT))
                .containsExactly("3045300101 credit.outage 1 x -12.34 = -12.34");
    }

    /** The outage earns 0.50. */
    @Test
    void givesNoCreditBelowTheTariffsLeast() {
        scenario.tariff("billing: {outages: {plan: {steps: {8 h: 1/2 d}, least_credit: 1.00, ref: §7}}}")
                .table("outages.csv", """
                account,item,from,to
                A,3045300101,2026-11-12 08:00,2026-11-12 17:00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT)).isEmpty();
    }
}
