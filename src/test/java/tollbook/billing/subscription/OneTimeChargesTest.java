package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.tariff.CodeClass;

/** Rows of charges.csv and balances.csv. November's bill is dated 1 December. */
class OneTimeChargesTest {
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).tariff("""
                billing:
                  back_billing_days: 90
                  late_charge: {percent: 1.5, excludes: [disputed], ref: §8}
                one_time:
                  connection: {name: Connection, price: 50.00, additional: 20.00, ref: §9}
                  call-out: {name: Call-out, price: 25.00, unit: hour, least_quantity: 4, ref: §9}
                """).lines("""
                number,account,plan
                3045300101,A,basic
                """);
    }

    @Test
    void billsAChargeInThePeriodOfItsDate() {
        scenario.table("charges.csv", """
                account,charge,date
                A,connection,2026-11-30
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CHARGE)).containsExactly("A charge.connection 1 x 50.00 = 50.00");
        assertThat(scenario.bill("2026-12", CodeClass.CHARGE)).isEmpty();
    }

    /** 50.00 + 2 × 20.00 = 90.00, shown as an average of 30.00. */
    @Test
    void pricesFurtherUnitsAtTheAdditionalPrice() {
        scenario.table("charges.csv", """
                account,charge,date,quantity
                A,connection,2026-11-09,3
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CHARGE)).containsExactly("A charge.connection 3 x 30.00 = 90.00");
    }

    @Test
    void billsAtLeastTheMinimumQuantity() {
        scenario.table("charges.csv", """
                account,charge,date,quantity
                A,call-out,2026-11-09,1
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CHARGE)).containsExactly("A charge.call-out 4 x 25.00 = 100.00");
    }

    /** 2 September is 90 days before 1 December, and 1 September is 91. */
    @Test
    void listsAChargePastTheBackBillingLimitAtNoCharge() {
        scenario.table("charges.csv", """
                account,charge,date,period
                A,connection,2026-09-02,2026-11
                A,call-out,2026-09-01,2026-11
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CHARGE))
                .containsExactly("A charge.connection 1 x 50.00 = 50.00", "A charge.call-out 4 x 0.00 = 0.00");
        assertThat(scenario.warnings())
                .anySatisfy(warning ->
                        assertThat(warning).contains("Call-out on 2026-09-01 for account A is over 90 days"));
    }

    /** 1.5% of 250.00 - 49.00 is 3.015, which rounds up. This tariff does not exclude local taxes. */
    @Test
    void takesTheLateChargeOnTheBalanceLessOnlyWhatTheTariffExcludes() {
        scenario.table("balances.csv", """
                account,period,past_due,disputed,local_taxes
                A,2026-11,250.00,49.00,10.00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CHARGE)).containsExactly("A charge.late 201 x 0.015 = 3.02");
        assertThat(scenario.bill("2026-12", CodeClass.CHARGE)).isEmpty();
    }

    @Test
    void addsNoLateChargeWhenAllIsDisputed() {
        scenario.table("balances.csv", """
                account,period,past_due,disputed
                A,2026-11,80.00,80.00
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CHARGE)).isEmpty();
    }
}
