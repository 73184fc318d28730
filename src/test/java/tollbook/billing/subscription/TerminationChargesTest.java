package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.tariff.CodeClass;

/** The contract plan is $30.00 a month on a term of 12 months, and ending early owes half of what is left. */
class TerminationChargesTest {
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).tariff("billing: {termination: {percent: 50, ref: §6}}");
    }

    /** September to December are left: 4 × 15.00. */
    @Test
    void chargesForTheMonthsLeftInTheTerm() {
        scenario.lines("""
                number,account,plan,term,start,end
                3045300101,A,contract,12,2026-01-01,2026-08-31
                """);

        assertThat(scenario.bill("2026-08", CodeClass.CHARGE))
                .containsExactly("3045300101 charge.termination 4 x 15.00 = 60.00");
        assertThat(scenario.bill("2026-07", CodeClass.CHARGE)).isEmpty();
        assertThat(scenario.bill("2026-09", CodeClass.CHARGE)).isEmpty();
    }

    /** The term runs to 30 November, so 15 days are left: 0.5 × 15.00. */
    @Test
    void countsDaysLeftInThirtieths() {
        scenario.lines("""
                number,account,plan,term,start,end
                3045300101,A,contract,12,2025-12-01,2026-11-15
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CHARGE))
                .containsExactly("3045300101 charge.termination 0.5 x 15.00 = 7.50");
    }

    @Test
    void chargesNothingAtTheEndOfTheTermOrWithoutATerm() {
        scenario.lines("""
                number,account,plan,term,start,end
                3045300101,A,contract,12,2026-01-01,2026-12-31
                3045300102,A,contract,,2026-06-01,2026-12-31
                """);

        assertThat(scenario.bill("2026-12", CodeClass.CHARGE)).isEmpty();
    }

    @Test
    void chargesNothingIfItIsWaived() {
        scenario.lines("""
                number,account,plan,term,start,end,waive_termination
                3045300101,A,contract,12,2026-01-01,2026-08-31,yes
                """);

        assertThat(scenario.bill("2026-08", CodeClass.CHARGE)).isEmpty();
    }

    /** The term still runs from January, so 4 months are left, and not 7. */
    @Test
    void keepsOneTermThroughRowsOfTheSamePlan() {
        scenario.lines("""
                number,account,plan,term,start,end
                3045300101,A,contract,12,2026-01-01,2026-03-31
                3045300101,A,contract,12,2026-04-01,2026-08-31
                """);

        assertThat(scenario.bill("2026-03", CodeClass.CHARGE)).isEmpty();
        assertThat(scenario.bill("2026-08", CodeClass.CHARGE))
                .containsExactly("3045300101 charge.termination 4 x 15.00 = 60.00");
    }

    /** The second term is 2026, of which November and December are left: 2 × 30.00. */
    @Test
    void chargesForTheRestOfATermThatRenewedItself() {
        scenario.tariff("billing: {termination: {percent: 100, renews: true, ref: §6}}")
                .lines("""
                number,account,plan,term,start,end
                3045300101,A,contract,12,2025-01-01,2026-10-31
                """);

        assertThat(scenario.bill("2026-10", CodeClass.CHARGE))
                .containsExactly("3045300101 charge.termination 2 x 30.00 = 60.00");
    }

    /** Two of the six months were served: 4 × 20.00. */
    @Test
    void chargesTheMonthlyPriceForTheRestOfACommitment() {
        scenario.tariff("services: {dsl: {name: DSL, monthly: 20.00, commitment: {months: 6}, ref: §5}}")
                .lines("""
                number,account,plan
                3045300101,A,basic
                """)
                .table("services.csv", """
                account,service,start,end
                A,dsl,2026-01-01,2026-02-28
                """);

        assertThat(scenario.bill("2026-02", CodeClass.CHARGE))
                .containsExactly("A charge.termination 4 x 20.00 = 80.00");
    }

    /** Three of the twelve months are left: 3/12 × 120.00. */
    @Test
    void chargesAShareOfACommitmentsFee() {
        scenario.tariff("services: {dsl: {name: DSL, monthly: 20.00, commitment: {months: 12, fee: 120.00}, ref: §5}}")
                .lines("""
                number,account,plan
                3045300101,A,basic
                """)
                .table("services.csv", """
                account,service,start,end
                A,dsl,2026-01-01,2026-09-30
                """);

        assertThat(scenario.bill("2026-09", CodeClass.CHARGE))
                .containsExactly("A charge.termination 3 x 10.00 = 30.00");
    }
}
